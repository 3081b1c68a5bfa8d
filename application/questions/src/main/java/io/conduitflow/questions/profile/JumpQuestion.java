package io.conduitflow.questions.profile;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.profiles.Jump;
import io.conduitflow.profiles.SectionFlow;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Input;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.plan.Stage;
import io.conduitflow.questions.read.FluidReader;
import io.conduitflow.questions.result.Draft;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.stage.Stages;
import java.util.List;

/** Gives the hydraulic jump that has a depth on one side or the other. */
public final class JumpQuestion extends Question {
    public JumpQuestion() {
        super(
                "jump",
                Text.of("hydraulic jump", "ressaut"),
                Text.of(
                        "a hydraulic jump, from the depth before it or after it",
                        "le ressaut hydraulique, d’après sa profondeur amont ou aval"),
                join(
                        ChannelReader.OPTIONS,
                        FluidReader.OPTIONS,
                        List.of(Options.DEPTH, Options.EXPLAIN, Options.SWEEP)),
                "jump rectangular-channel --width 6.1 --flow 17 --depth 0.47",
                "jump circular --diameter 1 --flow 1 --depth 0.2");
    }

    @Override
    protected List<Stage> stages() {
        return join(Stages.OUTER, Stages.OF_DATA);
    }

    @Override
    protected List<Field> fields(Scope scope) {
        boolean mayHaveWall = scope.asks(
                this,
                join(
                        scope.given().vocabulary().optionsOf(Option.Owner.LAW),
                        List.of(Options.LAW, Options.MATERIAL, Options.POINTS)));
        return join(
                ProfileFields.ofChannel(scope),
                answering(Result.empty()),
                List.of(ProfileFields.UPSTREAM_FROUDE, EnergyFields.SPECIFIC_FORCE.inTables()),
                mayHaveWall ? List.of(ProfileFields.CRITICAL_SLOPE) : List.of());
    }

    @Override
    protected Calculation plan(Planner planner) {
        ChannelReader reader = new ChannelReader(planner, false);
        if (planner.given().word(Options.DEPTH) != null) {
            throw planner.given()
                    .refusal(
                            Text.of(
                                    "{0} must be a number here: at the critical depth a jump has no height",
                                    "{0} doit être un nombre ici : à la profondeur critique, un ressaut est de hauteur nulle"),
                            Options.DEPTH);
        }
        Input depth = planner.number(Options.DEPTH);
        // Only a wall makes the fluid matter, but a schedule may state one for other questions.
        boolean readsFluid = reader.hasWall()
                || (planner.given().isRow() && FluidReader.OPTIONS.stream().anyMatch(planner::has));
        FluidReader fluid = readsFluid ? FluidReader.of(planner) : FluidReader.gravityOnly(planner);
        boolean explains = planner.has(Options.EXPLAIN);
        return (numbers, remarks) ->
                solve(reader.in(numbers, remarks), depth.in(numbers), fluid.in(numbers, remarks), explains, remarks);
    }

    private static Draft solve(Channel channel, double depth, Fluid fluid, boolean explains, Remarks remarks) {
        Section section = channel.section();
        Friction wall = channel.wall();
        SectionFlow flow = (wall == null
                        ? SectionFlow.of(section, channel.flowOfOne(), fluid)
                        : SectionFlow.of(section, wall, channel.flowOfOne(), fluid))
                .withEnergyCoefficient(channel.energyCoefficient());
        Outcome<Jump> outcome = flow.jump(depth);
        Limit limit = outcome.whyNot().orElse(null);
        if (limit != null) {
            return Draft.none(limit);
        }
        Jump jump = outcome.orThrow();
        remarks.warn(section.warnings(Math.min(jump.downstreamDepth(), section.greatestDepth())));
        Result result = ProfileFields.stated(channel.result(flow.criticalDepths()), jump)
                .with(EnergyFields.SPECIFIC_FORCE, flow.specificForce(depth))
                .with(Fields.GREATEST_FILL, channel.fill(jump.downstreamDepth()));
        result = wall == null
                ? result
                : result.with(ProfileFields.CRITICAL_SLOPE, flow.criticalSlope().orElse(Double.NaN));
        return Draft.laidOut(List.of(result), new JumpLayout(channel, flow, jump, result, explains));
    }

    @Override
    public List<Field> answering(Result result) {
        return List.of(ProfileFields.UPSTREAM_DEPTH, ProfileFields.DOWNSTREAM_DEPTH, Fields.HEAD_LOSS);
    }

    @Override
    public List<Field> beside() {
        return List.of(ProfileFields.UPSTREAM_FROUDE);
    }
}
