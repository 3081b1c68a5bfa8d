package io.conduitflow.cli.question;

import io.conduitflow.cli.input.Inputs;
import io.conduitflow.cli.input.Option;
import io.conduitflow.cli.input.Options;
import io.conduitflow.cli.result.Answer;
import io.conduitflow.cli.result.Fields;
import io.conduitflow.cli.result.Result;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.solvers.FlowState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what drives the flow: a gradient, or a length with a head loss or two levels. */
public final class Heads {
    private Heads() {}

    /** Returns the gradient, however it was given. */
    public static double gradient(Inputs inputs) {
        Option source = source(inputs);
        if (source == null) {
            throw Inputs.refusal(
                    Options.GRADIENT,
                    Text.of(
                                    "{0} is needed, or {1} with {2} or with {3} and {4}",
                                    "il manque {0}, ou bien {1} avec {2} ou avec {3} et {4}")
                            .with(inputs.names(List.of(
                                            Options.GRADIENT,
                                            Options.LENGTH,
                                            Options.HEAD_LOSS,
                                            Options.UPSTREAM_LEVEL,
                                            Options.DOWNSTREAM_LEVEL))
                                    .toArray()));
        }
        if (!source.equals(Options.UPSTREAM_LEVEL)
                && !source.equals(Options.DOWNSTREAM_LEVEL)
                && inputs.peek(source) <= 0) {
            throw Inputs.refusal(
                    source,
                    Text.of(
                                    "{0} must be above 0, not {1}: there is no uniform flow on a level or adverse gradient",
                                    "{0} doit valoir plus de 0, et non {1} : il n’y a pas d’écoulement uniforme en pente nulle ou en contre-pente")
                            .with(
                                    inputs.name(source),
                                    source.parameter().quantity().of(inputs.peek(source))));
        }
        if (source.equals(Options.GRADIENT)) {
            return inputs.number(source);
        }
        double head = source.equals(Options.HEAD_LOSS) ? inputs.number(source) : fall(inputs);
        return head / inputs.number(Options.LENGTH);
    }

    /** Returns the option that gives the head: the gradient, the head loss or one of the levels; null if none does. */
    public static @Nullable Option source(Inputs inputs) {
        Option level = inputs.rank(Options.DOWNSTREAM_LEVEL) > inputs.rank(Options.UPSTREAM_LEVEL)
                ? Options.DOWNSTREAM_LEVEL
                : Options.UPSTREAM_LEVEL;
        return inputs.either(Options.GRADIENT, inputs.either(Options.HEAD_LOSS, level));
    }

    private static double fall(Inputs inputs) {
        double upstream = inputs.number(Options.UPSTREAM_LEVEL);
        double downstream = inputs.number(Options.DOWNSTREAM_LEVEL);
        if (!(upstream > downstream)) {
            throw Inputs.refusal(
                    Options.DOWNSTREAM_LEVEL,
                    Text.of(
                                    "{0} ({1}) must be below {2} ({3}): uniform flow needs a falling gradient",
                                    "{0} ({1}) doit être plus bas que {2} ({3}) : l’écoulement uniforme demande une pente descendante")
                            .with(
                                    inputs.name(Options.DOWNSTREAM_LEVEL),
                                    Quantity.LENGTH.of(downstream),
                                    inputs.name(Options.UPSTREAM_LEVEL),
                                    Quantity.LENGTH.of(upstream)));
        }
        return upstream - downstream;
    }

    /** States on each result the head lost to friction, if a length is given. */
    public static Answer withHeadLoss(Inputs inputs, Answer answer) {
        if (inputs.has(Options.LENGTH)) {
            double length = inputs.number(Options.LENGTH);
            for (Result result : answer.results()) {
                FlowState state = result.state();
                if (state != null) {
                    result.with(Fields.HEAD_LOSS, state.headLoss(length));
                }
            }
        }
        return answer;
    }
}
