package io.conduitflow.questions.picture;

import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Drawing;
import io.conduitflow.questions.plan.Picture;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.read.MoodyPointReader;
import io.conduitflow.questions.read.ReadingGroup;
import io.conduitflow.questions.read.ReadingsReader;
import io.conduitflow.questions.wall.LawChoice;
import io.conduitflow.report.MoodyPlot;
import io.conduitflow.report.Style;
import io.conduitflow.solvers.FrictionFactor;
import io.conduitflow.solvers.Solution;
import java.util.List;

/** Draws the Moody chart: bare, with one point, with the answer to a problem, or with a table of readings. */
public final class MoodyPicture extends Picture {
    private static final int MOST_GROUPS = 28;

    public MoodyPicture() {
        super("moody", "[SHAPE [FILE]]");
    }

    @Override
    public List<Option> operands() {
        return List.of(Options.READINGS);
    }

    @Override
    public String svg(Drawing drawing, Style style) {
        return plot(drawing).svg(style);
    }

    private static MoodyPlot plot(Drawing drawing) {
        Planner planner = drawing.planner();
        if (planner.has(Options.SHAPE) && !planner.has(Options.READINGS)) {
            List<Solution> solutions = Solutions.of(drawing, drawing.request());
            MoodyPlot plot = MoodyPlot.of(solutions.get(0).problem().law()).namedAfter(solutions.get(0));
            for (int i = 0; i < solutions.size(); i++) {
                plot = plot.withPoint(
                        Solutions.label(i, solutions), solutions.get(i).state());
            }
            return plot;
        }
        if (planner.has(Options.READINGS)) {
            return withReadings(chart(planner), drawing);
        }
        MoodyPlot plot = planner.has(Options.REYNOLDS) || planner.has(Options.RELATIVE_ROUGHNESS)
                ? point(drawing)
                : chart(planner);
        planner.requireAllUsed();
        return plot;
    }

    private static MoodyPlot point(Drawing drawing) {
        Planner planner = drawing.planner();
        MoodyPointReader point = MoodyPointReader.of(planner);
        double reynolds = point.reynolds().in(drawing.numbers());
        double wall = point.relativeRoughness(drawing.numbers());
        drawing.remarks().warn(FrictionFactor.of(point.law(), reynolds, wall).warnings());
        return MoodyPlot.of(point.law(), reynolds, wall);
    }

    private static MoodyPlot chart(Planner planner) {
        if (!planner.has(Options.LAW)) {
            return MoodyPlot.colebrook();
        }
        FrictionLaw law = LawChoice.law(planner);
        if (!MoodyPlot.canChart(law)) {
            throw Options.LAW.refusal(Text.of(
                            "the law {0} takes no roughness, so it has no curves on the Moody chart",
                            "la loi {0} ne prend pas de rugosité : elle n’a pas de courbes sur le diagramme de Moody")
                    .with(law.id()));
        }
        return MoodyPlot.of(law);
    }

    private static MoodyPlot withReadings(MoodyPlot chart, Drawing drawing) {
        Planner planner = drawing.planner();
        ReadingsReader readings =
                new ReadingsReader(planner, drawing.questions().apply("calibrate"));
        planner.requireAllUsed();
        List<ReadingGroup> groups = readings.in(drawing.numbers(), drawing.remarks());
        if (groups.size() > MOST_GROUPS) {
            throw Options.BY.refusal(Text.of(
                            "{0} makes {1} groups, and a chart can tell {2} apart",
                            "{0} forme {1} groupes, et un diagramme n’en distingue que {2}")
                    .with(planner.given().name(Options.BY), groups.size(), MOST_GROUPS));
        }
        MoodyPlot plot = chart;
        for (ReadingGroup group : groups) {
            plot = plot.withReadings(group.name(), group.readings());
        }
        return plot;
    }
}
