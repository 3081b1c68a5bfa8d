package io.conduitflow.cli.question;

import io.conduitflow.cli.input.Inputs;
import io.conduitflow.cli.input.Option;
import io.conduitflow.cli.input.Options;
import io.conduitflow.cli.input.Vocabulary;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.SurveyedShape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the shape, its dimensions and how full it runs. */
public final class Sections {
    private static final Text FULL = Text.of("flowing full", "écoulement à pleine section");

    /** In m. Few conduits are this large, so a bare number from here on was likely meant in millimetres or inches. */
    public static final double LARGE_CONDUIT = 15;

    /** The shares by which a dimension that follows from others may differ from them: as printed, and as computed. */
    private static final double ROUNDED = 2e-3;

    private static final double EXACT = 1e-12;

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
        if (sought > 0) {
            requireOneToFind(inputs, shape, values);
            return values;
        }
        // An error on one of several tied dimensions would move nothing, or contradict the others.
        Map<String, Double> enough = values.size() > shape.requiredDimensions() && !inputs.has(Options.UNCERTAINTY)
                ? withoutRepeats(inputs, shape, values)
                : values;
        Named.requireCount(inputs, shape.id(), own, enough, shape.requiredDimensions());
        return enough;
    }

    /** Drops the dimensions that follow from the first ones, as an egg's height does. Keeps them if they disagree. */
    private static Map<String, Double> withoutRepeats(Inputs inputs, Shape shape, Map<String, Double> values) {
        Map<String, Double> first = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            if (first.size() < shape.requiredDimensions()) {
                first.put(name, value);
            }
        });
        Map<String, Double> implied = shape.allDimensions(shape.check(first));
        for (Parameter dimension : shape.dimensions()) {
            Double given = values.get(dimension.name());
            if (given == null || first.containsKey(dimension.name())) {
                continue;
            }
            double built = implied.getOrDefault(dimension.name(), Double.NaN);
            double gap = Math.abs(built - dimension.require(given));
            if (!(gap <= ROUNDED * Math.abs(given))) {
                return values;
            }
            if (gap > EXACT * Math.abs(given)) {
                inputs.assume(
                        Text.of("{0} {1}, as the other dimensions give", "{0} de {1}, d’après les autres dimensions")
                                .with(dimension.label(), dimension.quantity().of(built)));
            }
        }
        return first;
    }

    private static void requireOneToFind(Inputs inputs, Shape shape, Map<String, Double> values) {
        int missing = shape.requiredDimensions() - values.size();
        if (missing == 1 || shape.dimensions().isEmpty()) {
            return;
        }
        List<Option> options = new ArrayList<>(inputs.vocabulary().optionsOf(shape));
        options.removeIf(option -> values.containsKey(option.name()) == (missing > 0));
        Text message = missing > 0
                ? Text.of(
                        "only one dimension of {0} can be found: give {1} more of {2}",
                        "une seule dimension de {0} peut être cherchée : donnez-en encore {1} parmi {2}")
                : Text.of(
                        "{0} is already fixed by {2}: leave out the one to find, scale the section with {3}, or find the water level with the command depth",
                        "{0} est déjà déterminé par {2} : omettez la valeur à chercher, changez l’échelle avec {3}, ou cherchez le niveau de l’eau avec la commande depth");
        throw Inputs.refusal(
                options.get(0),
                message.with(shape.id(), missing - 1, inputs.names(options), inputs.name(Options.KEEP_PROPORTIONS)));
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
