package io.conduitflow.questions.read;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.design.Pipeline;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Input;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.report.Note;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads what drives the flow: a gradient, or a length with a head loss or with two ends. */
public final class HeadReader {
    public static final List<Option> OPTIONS = List.of(
            Options.GRADIENT, Options.LENGTH, Options.HEAD_LOSS, Options.UPSTREAM_LEVEL, Options.DOWNSTREAM_LEVEL);

    private final Signature given;
    private final @Nullable EndsReader ends;
    private final @Nullable Input head;
    private final @Nullable Input length;

    /** Claims the head, unless some ends that were claimed already {@linkplain EndsReader#driving drive} the flow. */
    public HeadReader(Planner planner, @Nullable EndsReader driving) {
        given = planner.given();
        Option source = driving != null ? null : source(given);
        if (source == null && driving == null) {
            throw given.refusal(
                    Text.of(
                            "{0} is needed, or {1} with {2} or with {3} and {4}",
                            "il manque {0}, ou bien {1} avec {2} ou avec {3} et {4}"),
                    OPTIONS.toArray(new Option[0]));
        }
        boolean byLevels = source != null && EndsReader.LEVELS.contains(source);
        ends = byLevels ? EndsReader.levels(planner) : driving;
        head = source == null || byLevels ? null : planner.number(source);
        length = Options.GRADIENT.equals(source) ? null : planner.number(Options.LENGTH);
    }

    /** Returns the option that gives the head: the gradient, the head loss or one of the levels; null if none does. */
    public static @Nullable Option source(Signature given) {
        Option level = given.outranks(Options.DOWNSTREAM_LEVEL, Options.UPSTREAM_LEVEL)
                ? Options.DOWNSTREAM_LEVEL
                : Options.UPSTREAM_LEVEL;
        return given.either(Options.GRADIENT, given.either(Options.HEAD_LOSS, level));
    }

    /** Returns the ends that give the head, or null if it is given otherwise. */
    public @Nullable EndsReader ends() {
        return ends;
    }

    /** Adds to a note the ends or the head loss, which a problem holds only as a gradient. */
    public Note describe(Note note, Numbers numbers, Fluid fluid) {
        if (ends != null) {
            return note.withEnds(ends.in(numbers), fluid);
        }
        return length == null
                ? note
                : note.withHeadLoss(Objects.requireNonNull(head).in(numbers));
    }

    Note describeAlong(Note note, Numbers numbers, Fluid fluid) {
        return length == null
                ? note
                : describe(note, numbers, fluid).withPipeline(Pipeline.ofLength(length.in(numbers)));
    }

    /** Returns the whole head over the length, minor losses included. */
    public double gradient(Numbers numbers, Fluid fluid) {
        double lost;
        if (ends == null) {
            lost = positive(Objects.requireNonNull(head), numbers);
        } else {
            lost = ends.hasPressures() ? ends.in(numbers).head(fluid) : fall(ends, numbers);
        }
        return length == null ? lost : lost / length.in(numbers);
    }

    private static double positive(Input head, Numbers numbers) {
        double value = numbers.get(head.option());
        if (value <= 0) {
            throw head.option()
                    .refusal(Text.of(
                                    "{0} must be above 0, not {1}: there is no uniform flow on a level or adverse gradient",
                                    "{0} doit valoir plus de 0, et non {1} : il n’y a pas d’écoulement uniforme en pente nulle ou en contre-pente")
                            .with(head.name(), head.option().quantity().of(value)));
        }
        return head.in(numbers);
    }

    private double fall(EndsReader levels, Numbers numbers) {
        double fall = levels.fall(numbers);
        if (!(fall > 0)) {
            throw Options.DOWNSTREAM_LEVEL.refusal(Text.of(
                            "{0} ({1}) must be below {2} ({3}): uniform flow needs a falling gradient",
                            "{0} ({1}) doit être plus bas que {2} ({3}) : l’écoulement uniforme suppose une pente descendante")
                    .with(
                            given.name(Options.DOWNSTREAM_LEVEL),
                            Quantity.LENGTH.of(numbers.get(Options.DOWNSTREAM_LEVEL)),
                            given.name(Options.UPSTREAM_LEVEL),
                            Quantity.LENGTH.of(numbers.get(Options.UPSTREAM_LEVEL))));
        }
        return fall;
    }
}
