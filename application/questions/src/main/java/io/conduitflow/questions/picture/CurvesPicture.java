package io.conduitflow.questions.picture;

import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Drawing;
import io.conduitflow.questions.plan.Picture;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.read.FillingReader;
import io.conduitflow.questions.read.SectionReader;
import io.conduitflow.questions.request.Request;
import io.conduitflow.report.CurvesPlot;
import io.conduitflow.report.Style;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.UniformFlow;
import java.util.List;

/** Plots a conduit's flow and velocity against its depth, with the operating point if the request has one. */
public final class CurvesPicture extends Picture {

    public CurvesPicture() {
        super("curves", "SHAPE");
    }

    @Override
    public String svg(Drawing drawing, Style style) {
        Planner planner = drawing.planner();
        boolean marked = Solutions.isStated(drawing) || FillingReader.isGiven(planner) || planner.has(Options.FLOW);
        List<Solution> solutions = Solutions.of(drawing, marked ? drawing.request() : filledToTheTop(drawing));
        FlowState first = solutions.get(0).state();
        CurvesPlot plot = CurvesPlot.of(
                        UniformFlow.of(first.friction(), first.fluid()), first.section(), first.gradient())
                .namedAfter(solutions.get(0));
        for (int i = 0; marked && i < solutions.size(); i++) {
            plot = plot.withPoint(
                    Solutions.label(i, solutions), solutions.get(i).state());
        }
        return plot.svg(style);
    }

    /** Curves with no operating point still need one state, to learn the wall and the fluid from. */
    private static Request filledToTheTop(Drawing drawing) {
        Planner planner = drawing.planner();
        SectionReader section = SectionReader.whole(planner);
        double top = section.shape(drawing.numbers())
                .create(section.dimensions(drawing.numbers(), drawing.remarks()))
                .greatestDepth();
        if (Double.isInfinite(top)) {
            throw drawing.request()
                    .signature()
                    .refusal(
                            Text.of(
                                    "an open channel has no top: give {0} or {1}, to set how far its curves go",
                                    "un canal ouvert n’a pas de sommet : donnez {0} ou {1} pour borner ses courbes"),
                            Options.DEPTH,
                            Options.FLOW);
        }
        return drawing.request().deriving(Options.DEPTH, top);
    }
}
