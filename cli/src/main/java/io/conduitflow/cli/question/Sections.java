package io.conduitflow.cli.question;

import io.conduitflow.cli.input.Inputs;
import io.conduitflow.cli.input.Option;
import io.conduitflow.cli.input.Options;
import io.conduitflow.cli.input.Vocabulary;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.SurveyedShape;
import java.util.List;
import java.util.Map;

/** Reads the shape, its dimensions and how full it runs. */
public final class Sections {
    private static final Text FULL = Text.of("flowing full", "écoulement à pleine section");

    /** In m. Few conduits are this large, so a bare number from here on was likely meant in millimetres or inches. */
    public static final double LARGE_CONDUIT = 15;

    private Sections() {}

    /** Returns the shape; a surveyed one has its points. */
    public static Shape shape(Inputs inputs) {
        if (!inputs.has(Options.SHAPE)) {
            throw Inputs.refusal(
                    Options.SHAPE,
                    Text.of("a shape is needed. Choose from: {0}", "il manque la forme (shape). Choix possibles : {0}")
                            .with(Vocabulary.ids(inputs.vocabulary().shapes())));
        }
        Shape shape = inputs.vocabulary().shape(inputs.word(Options.SHAPE));
        return shape instanceof SurveyedShape surveyed ? Outlines.through(surveyed, inputs) : shape;
    }

    /** Returns the given dimensions, of which a sizing leaves some out. Refuses another shape's. */
    public static Map<String, Double> dimensions(Inputs inputs, Shape shape, int sought) {
        List<Option> own = inputs.vocabulary().optionsOf(shape);
        Option stray = Named.stray(inputs, inputs.vocabulary().dimensions(), own);
        if (stray != null) {
            Text message = own.isEmpty()
                    ? Text.of("{0} has no {1}", "{0} n’a pas de {1}")
                    : Text.of("{0} has no {1}; its dimensions are {2}", "{0} n’a pas de {1} ; ses dimensions sont {2}");
            throw Inputs.refusal(stray, message.with(shape.id(), inputs.name(stray), inputs.names(own)));
        }
        Map<String, Double> values = Named.values(inputs, own, shape.requiredDimensions() - sought);
        if (sought == 0) {
            Named.requireCount(inputs, shape.id(), own, values, shape.requiredDimensions());
        }
        return values;
    }

    /** Returns the given depth or fill; full, as an assumption, if there is neither. */
    public static Filling filling(Inputs inputs) {
        Option given = inputs.either(Options.DEPTH, Options.FILL);
        if (given == null) {
            inputs.assume(FULL);
            return Filling.full();
        }
        double typed = inputs.peek(given);
        if (given.equals(Options.FILL) && typed > 1 && typed <= 100 && !inputs.hasUnit(given)) {
            throw Inputs.refusal(
                    given,
                    Text.of(
                                    "{0} is a share of the height, above 0 and at most 1, not {1}; did you mean {1}%?",
                                    "{0} est une fraction de la hauteur, de 0 exclu à 1, et non {1} ; vouliez-vous dire {1}% ?")
                            .with(inputs.name(given), typed));
        }
        double value = inputs.number(given);
        return given.equals(Options.DEPTH) ? Filling.ofDepth(value) : Filling.ofFill(value);
    }
}
