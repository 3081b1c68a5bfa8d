package io.conduitflow.questions.read;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Fluid;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Input;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.solvers.Continuity;
import io.conduitflow.solvers.CriticalDepths;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads how much flows: the flow, a velocity that stands for it, or both where they fix the wetted area. */
public record FlowReader(@Nullable Input flow, @Nullable Input velocity) {
    public static final List<Option> OPTIONS = List.of(Options.FLOW, Options.VELOCITY);

    private static final List<Option> HEADS =
            Question.join(List.of(Options.GRADIENT, Options.HEAD_LOSS), EndsReader.LEVELS, EndsReader.PRESSURES);

    /** Claims the flow or the velocity, or refuses a velocity that follows from the rest. */
    public static FlowReader of(Planner planner, Question question) {
        Signature given = planner.given();
        if (!given.has(Options.VELOCITY)) {
            return new FlowReader(question.takes(Options.FLOW) ? planner.number(Options.FLOW) : null, null);
        }
        Option rival = rival(given, question);
        if (rival == null) {
            return new FlowReader(
                    question.takes(Options.FLOW) ? planner.numberIfGiven(Options.FLOW) : null,
                    planner.number(Options.VELOCITY));
        }
        throw question.findsArea()
                ? given.refusal(
                        Text.of(
                                "{0} follows from {1} and {2}: give two of the three",
                                "{0} découle de {1} et de {2} : ne donnez que deux des trois"),
                        Options.VELOCITY,
                        Options.FLOW,
                        Objects.requireNonNull(head(given)))
                : given.contradiction(rival, Options.VELOCITY);
    }

    /** Returns the option from which the velocity follows without being given; null if the question needs it. */
    public static @Nullable Option rival(Signature given, Question question) {
        if (!question.takes(Options.FLOW)) {
            return head(given);
        }
        return given.has(Options.FLOW) && !(question.findsArea() && head(given) == null) ? Options.FLOW : null;
    }

    /** Tells whether a question that usually takes a head is answered by Q = V·A instead. */
    public static boolean isByContinuity(Signature given, Question question) {
        return given.has(Options.VELOCITY)
                && head(given) == null
                && (!question.takes(Options.FLOW) || (question.findsArea() && given.has(Options.FLOW)));
    }

    private static @Nullable Option head(Signature given) {
        for (Option option : HEADS) {
            if (given.has(option)) {
                return option;
            }
        }
        return null;
    }

    /** Claims the depth if it is the word for the critical one, and tells whether it is. */
    public boolean claimsCriticalDepth(Planner planner) {
        Signature given = planner.given();
        return given.word(Options.DEPTH) != null
                && (flow != null || velocity != null)
                && Options.DEPTH.equals(given.either(Options.DEPTH, Options.FILL))
                && planner.flag(Options.DEPTH);
    }

    /** Returns a builder with the flow and the velocity that are given. */
    public Problem.Builder state(Problem.Builder builder, Numbers numbers) {
        if (flow != null) {
            builder.flow(flow.in(numbers));
        }
        return velocity == null ? builder : builder.velocity(velocity.in(numbers));
    }

    /** Returns the flow through a section at a filling. */
    public double through(Section section, Filling filling, Numbers numbers) {
        return velocity == null
                ? Objects.requireNonNull(flow).in(numbers)
                : velocity.in(numbers) * section.at(filling.depthIn(section)).area();
    }

    /** Returns the filling to the lowest critical depth of a shape's section, or null if it has none. */
    public @Nullable Filling critical(Shape shape, Arguments dimensions, Fluid fluid, Numbers numbers) {
        if (velocity == null) {
            List<Double> depths = CriticalDepths.of(
                    shape.section(dimensions), Objects.requireNonNull(flow).in(numbers), fluid);
            return depths.isEmpty() ? null : Filling.ofDepth(depths.get(0));
        }
        Problem.Builder problem =
                Problem.find(Unknown.FLOW, shape).dimensions(dimensions.asMap()).fluid(fluid);
        Outcome<List<Continuity>> found =
                Continuity.solve(state(problem, numbers).atCriticalDepth().build());
        return found.whyNot().isPresent()
                ? null
                : Filling.ofDepth(found.orThrow().get(0).depth());
    }
}
