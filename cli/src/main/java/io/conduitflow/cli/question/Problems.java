package io.conduitflow.cli.question;

import io.conduitflow.cli.input.Inputs;
import io.conduitflow.cli.input.Option;
import io.conduitflow.cli.input.Options;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import java.util.List;

/** States a question's inputs as the library's {@link Problem}. */
public final class Problems {
    private static final Text PROPORTIONS_KEPT = Text.of("proportions kept", "proportions conservées");

    private static final Text DEPTH_SCALED =
            Text.of("the given depth is scaled with the section", "la profondeur donnée suit l’échelle de la section");

    private Problems() {}

    /** Returns the whole problem. */
    public static Problem of(Unknown unknown, Inputs inputs) {
        Problem.Builder builder = withoutGradient(unknown, inputs);
        if (unknown != Unknown.GRADIENT) {
            builder.gradient(Heads.gradient(inputs));
        }
        return builder.build();
    }

    private static Problem.Builder withoutGradient(Unknown unknown, Inputs inputs) {
        Shape shape = Sections.shape(inputs);
        Problem.Builder builder = Problem.find(unknown, shape).fluid(Fluids.fluid(inputs));
        boolean scales = unknown == Unknown.SIZE && keepsProportions(inputs, shape);
        if (scales) {
            builder.keepProportions();
        } else if (inputs.has(Options.FOR) && unknown == Unknown.SIZE) {
            builder.solveFor(Named.sought(inputs, inputs.vocabulary().optionsOf(shape)));
        }
        builder.dimensions(Sections.dimensions(inputs, shape, unknown == Unknown.SIZE && !scales ? 1 : 0));
        if (unknown != Unknown.DEPTH) {
            Filling filling = Sections.filling(inputs);
            if (scales && filling.depth().isPresent()) {
                inputs.assume(DEPTH_SCALED);
            }
            builder.filling(filling);
        }
        if (unknown != Unknown.FLOW) {
            builder.flow(inputs.number(Options.FLOW));
        }
        return unknown == Unknown.ROUGHNESS
                ? withWallSought(builder, inputs)
                : builder.friction(Walls.friction(inputs));
    }

    private static Problem.Builder withWallSought(Problem.Builder builder, Inputs inputs) {
        FrictionLaw law = Walls.law(inputs);
        List<Option> own = inputs.vocabulary().optionsOf(law);
        for (Option parameter : law.requiredParameters() == 1 ? own : List.<Option>of()) {
            if (inputs.isExplicit(parameter)) {
                throw Inputs.refusal(
                        parameter,
                        Text.of(
                                        "{0} is what this command finds: leave it out",
                                        "{0} est ce que cette commande cherche : retirez-le")
                                .with(inputs.name(parameter)));
            }
        }
        if (inputs.has(Options.FOR)) {
            builder.solveFor(Named.sought(inputs, own));
        }
        return builder.law(law, Walls.parameters(inputs, law, 1));
    }

    /** A surveyed outline has no dimension to find, so it can only be scaled. */
    private static boolean keepsProportions(Inputs inputs, Shape shape) {
        if (Options.KEEP_PROPORTIONS.equals(inputs.either(Options.FOR, Options.KEEP_PROPORTIONS))) {
            return inputs.flag(Options.KEEP_PROPORTIONS);
        }
        if (shape.dimensions().isEmpty() && !inputs.isExplicit(Options.FOR)) {
            inputs.assume(PROPORTIONS_KEPT);
            return true;
        }
        return false;
    }
}
