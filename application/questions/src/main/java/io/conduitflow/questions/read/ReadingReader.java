package io.conduitflow.questions.read;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Fluid;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.design.Pipeline;
import io.conduitflow.design.Reading;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.Property;
import java.util.List;

/** Reads one measured flow and its head, less what its fittings lose. */
final class ReadingReader {
    private final Repeats repeats;
    private final SectionReader section;
    private final FillingReader filling;
    private final FluidReader fluid;

    private final PressureDropReader drop;
    private final FlowReader flow;
    private final boolean critical;
    private final HeadReader head;
    private final PipelineReader pipeline;
    private final BarrelsReader barrels;
    private final Remarks planned;
    private final UnitSlip slips;

    ReadingReader(Planner ofRow, Question question, Shape shape) {
        drop = new PressureDropReader(ofRow);
        repeats = new Repeats(drop.planner(), question);
        Planner planner = repeats.planner();
        section = new SectionReader(planner, shape, false);
        EndsReader driving = EndsReader.driving(planner);
        flow = FlowReader.of(planner, question);
        critical = flow.claimsCriticalDepth(planner);
        filling = critical ? new FillingReader(null) : FillingReader.of(planner);
        fluid = FluidReader.of(planner);
        head = new HeadReader(planner, driving);
        pipeline = new PipelineReader(planner, question);
        barrels = new BarrelsReader(planner);
        planned = planner.remarks();
        slips = new UnitSlip(ofRow);
    }

    UnitSlip slips() {
        return slips;
    }

    ReadingGroup.Member in(long line, Numbers numbers, Remarks remarks) {
        remarks.assume(planned.assumptions());
        Shape shape = section.shape(numbers);
        Arguments given = shape.check(section.dimensions(numbers, remarks));
        return new ReadingGroup.Member(
                line,
                shape.allDimensions(given),
                reading(shape, given, barrels.ofOne(drop.asEnds(numbers), remarks), remarks));
    }

    /** Returns the warnings on the cells that disagree with the reading that their row gave. */
    List<Warning> disagreements(Reading reading, Numbers numbers) {
        Section conduit = reading.section();
        Result known = Result.empty()
                .with(Fields.of(Property.VELOCITY), reading.velocity())
                .with(
                        Fields.of(Property.FILL),
                        reading.filling().depthIn(conduit) / conduit.height().orElse(Double.NaN));
        Remarks remarks = new Remarks();
        repeats.check(numbers, List.of(known), remarks);
        remarks.warn(drop.against(reading.fluid(), numbers));
        return remarks.warnings();
    }

    private Reading reading(Shape shape, Arguments dimensions, Numbers numbers, Remarks remarks) {
        Section conduit = shape.section(dimensions);
        Fluid carried = fluid.in(numbers, remarks);
        Filling level = critical ? flow.critical(shape, dimensions, carried, numbers) : filling.in(numbers);
        if (level == null) {
            throw Options.DEPTH.refusal(
                    Text.of("this flow has no critical depth", "ce débit n’a pas de profondeur critique"));
        }
        Reading whole = Reading.of(
                conduit, level, carried, flow.through(conduit, level, numbers), head.gradient(numbers, carried));
        Pipeline line = pipeline.withFittings(numbers, remarks);
        EndsReader ends = head.ends();
        if ((line != null || (ends != null && ends.hasPressures())) && !conduit.isFullAt(level.depthIn(conduit))) {
            throw Options.MINOR_LOSS.refusal(Text.of(
                    "end pressures and minor losses apply to a full conduit only",
                    "les pressions aux extrémités et les pertes singulières ne valent qu’en charge"));
        }
        if (line == null) {
            return whole;
        }
        double friction = whole.gradient() - line.minorHeadLoss(whole.velocity(), carried) / line.length();
        if (!(friction > 0)) {
            throw Options.MINOR_LOSS.refusal(Text.of(
                    "the minor losses alone exceed the measured head",
                    "les pertes singulières dépassent à elles seules la charge mesurée"));
        }
        return Reading.of(conduit, level, carried, whole.flow(), friction);
    }
}
