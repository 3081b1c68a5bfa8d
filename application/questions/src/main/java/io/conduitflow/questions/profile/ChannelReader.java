package io.conduitflow.questions.profile;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Input;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.read.BarrelsReader;
import io.conduitflow.questions.read.FrictionReader;
import io.conduitflow.questions.read.SectionReader;
import io.conduitflow.questions.request.Numbers;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a section with its flow and its wall. */
final class ChannelReader {
    static final List<Option> OPTIONS = Question.join(
            SectionReader.OPTIONS,
            List.of(Options.FLOW, Options.BARRELS, Options.LAW, Options.MATERIAL, Options.ENERGY_COEFFICIENT));

    private final SectionReader section;
    private final Input flow;
    private final BarrelsReader barrels;
    private final @Nullable FrictionReader wall;
    private final @Nullable Input energyCoefficient;

    /** Claims them. A wall that is not required is still claimed if it is given, or if it shares the flow among zones. */
    ChannelReader(Planner planner, boolean requiresWall) {
        section = SectionReader.whole(planner);
        flow = planner.number(Options.FLOW);
        barrels = new BarrelsReader(planner);
        wall = requiresWall || callsForWall(planner, SectionReader.shape(planner))
                ? FrictionReader.whole(planner)
                : null;
        energyCoefficient = planner.numberIfGiven(Options.ENERGY_COEFFICIENT);
    }

    private static boolean callsForWall(Planner planner, Shape shape) {
        return planner.has(Options.LAW)
                || planner.vocabulary().optionsOf(Option.Owner.LAW).stream().anyMatch(planner::has)
                || (shape.dimensions().isEmpty() && shape.create(Map.of()).isDivided());
    }

    boolean hasWall() {
        return wall != null;
    }

    Channel in(Numbers numbers, Remarks remarks) {
        Shape shape = section.shape(numbers);
        Arguments given = shape.check(section.dimensions(numbers, remarks));
        return new Channel(
                shape,
                shape.allDimensions(given),
                shape.section(given),
                wall == null ? null : wall.in(numbers),
                flow.in(numbers),
                flow.in(barrels.ofOne(numbers, remarks)),
                Input.orElse(energyCoefficient, numbers, 1));
    }
}
