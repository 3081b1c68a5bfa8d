package io.conduitflow.questions.picture;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.Topic;
import io.conduitflow.questions.plan.Drawing;
import io.conduitflow.questions.plan.Picture;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.read.FillingReader;
import io.conduitflow.questions.read.FlowReader;
import io.conduitflow.questions.read.FluidReader;
import io.conduitflow.questions.read.HeadReader;
import io.conduitflow.questions.read.SectionReader;
import io.conduitflow.questions.read.UnitSlip;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.report.SectionPlot;
import io.conduitflow.report.Style;
import io.conduitflow.solvers.Solution;
import java.util.List;

/** Draws a section with its water. Given a head or a wall, it first finds whatever the request leaves out. */
public final class SectionPicture extends Picture {

    public SectionPicture() {
        super("section", "SHAPE");
    }

    @Override
    public String svg(Drawing drawing, Style style) {
        Planner planner = drawing.planner();
        boolean speaksOfFriction = HeadReader.source(drawing.request().signature()) != null
                || drawing.request().vocabulary().options().stream()
                        .anyMatch(option -> option.topic() == Topic.WALL && planner.has(option));
        if (!speaksOfFriction) {
            return bare(drawing).svg(style);
        }
        List<Solution> solutions = Solutions.of(drawing, drawing.request());
        SectionPlot plot = SectionPlot.of(solutions.get(0));
        for (Solution solution : solutions) {
            plot = plot.withWater(Filling.ofDepth(solution.state().depth()));
        }
        return plot.svg(style);
    }

    private static SectionPlot bare(Drawing drawing) {
        Planner planner = drawing.planner();
        Numbers numbers = drawing.numbers();
        SectionReader section = SectionReader.whole(planner);
        Shape shape = section.shape(numbers);
        Arguments given = shape.check(section.dimensions(numbers, drawing.remarks()));
        SectionPlot plot = SectionPlot.of(shape, given.asMap());
        if (planner.has(Options.FLOW) && planner.given().word(Options.DEPTH) != null && planner.flag(Options.DEPTH)) {
            FlowReader flow = new FlowReader(planner.number(Options.FLOW), null);
            Filling critical = flow.critical(
                    shape, given, FluidReader.gravityOnly(planner).in(numbers, drawing.remarks()), numbers);
            plot = critical == null ? plot : plot.withWater(critical);
        } else if (FillingReader.isGiven(planner)) {
            plot = plot.withWater(FillingReader.of(planner).in(numbers));
        }
        if (planner.has(Options.FLOW)) {
            plot = plot.withCriticalDepths(
                    planner.number(Options.FLOW).in(numbers),
                    FluidReader.gravityOnly(planner).in(numbers, drawing.remarks()));
        }
        planner.requireAllUsed();
        drawing.remarks().warn(planner.remarks().warnings());
        UnitSlip slips = new UnitSlip(planner);
        if (slips.isAmongUsUnits(numbers)) {
            slips.warn(numbers, null, drawing.remarks());
        }
        return plot;
    }
}
