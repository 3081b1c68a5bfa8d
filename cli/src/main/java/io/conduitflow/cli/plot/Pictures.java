package io.conduitflow.cli.plot;

import io.conduitflow.cli.command.Invocation;
import io.conduitflow.cli.design.ReadingGroup;
import io.conduitflow.cli.design.ReadingsFile;
import io.conduitflow.cli.input.Inputs;
import io.conduitflow.cli.input.Options;
import io.conduitflow.cli.question.Fluids;
import io.conduitflow.cli.question.Sections;
import io.conduitflow.cli.question.Walls;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.report.CurvesPlot;
import io.conduitflow.report.MoodyPlot;
import io.conduitflow.report.SectionPlot;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.FrictionFactor;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.UniformFlow;
import java.util.List;

/** Reads a command line into each kind of picture, and returns its SVG. */
final class Pictures {
    private static final int MOST_GROUPS = 28;

    private final Invocation invocation;
    private final Inputs inputs;

    Pictures(Invocation invocation) {
        this.invocation = invocation;
        this.inputs = invocation.inputs();
    }

    String section() {
        invocation.requireNoMoreOperands();
        return (OperatingPoints.areAsked(inputs) ? flowingSection() : bareSection()).svg(invocation.style());
    }

    private SectionPlot flowingSection() {
        List<Solution> solutions = OperatingPoints.find(invocation);
        SectionPlot plot = SectionPlot.of(solutions.get(0));
        for (Solution solution : solutions) {
            plot = plot.withWater(Filling.ofDepth(solution.state().depth()));
        }
        return plot;
    }

    private SectionPlot bareSection() {
        Shape shape = Sections.shape(inputs);
        SectionPlot plot = SectionPlot.of(shape, Sections.dimensions(inputs, shape, 0));
        if (hasLevel()) {
            plot = plot.withWater(Sections.filling(inputs));
        }
        if (inputs.has(Options.FLOW)) {
            plot = plot.withCriticalDepths(inputs.number(Options.FLOW), Fluids.gravityOnly(inputs));
        }
        inputs.requireAllUsed();
        return plot;
    }

    String curves() {
        invocation.requireNoMoreOperands();
        boolean marked = hasLevel() || inputs.has(Options.FLOW);
        if (!marked) {
            fillToTheTop();
        }
        List<Solution> solutions = OperatingPoints.find(invocation);
        FlowState first = solutions.get(0).state();
        CurvesPlot plot =
                CurvesPlot.of(UniformFlow.of(first.friction(), first.fluid()), first.section(), first.gradient());
        for (int i = 0; marked && i < solutions.size(); i++) {
            plot = plot.withPoint(label(i, solutions), solutions.get(i).state());
        }
        return plot.svg(invocation.style());
    }

    /** Curves with no operating point still need one state, to learn the wall and the fluid from. */
    private void fillToTheTop() {
        Shape shape = Sections.shape(inputs);
        double top = shape.create(Sections.dimensions(inputs, shape, 0)).greatestDepth();
        if (Double.isInfinite(top)) {
            throw Inputs.refusal(
                    Options.DEPTH,
                    Text.of(
                            "an open channel has no top: give --depth or --flow, to set how far its curves go",
                            "un canal ouvert n’a pas de sommet : donnez --depth ou --flow pour borner ses courbes"));
        }
        inputs.set(Options.DEPTH, top, true);
    }

    String moody() {
        return moodyPlot().svg(invocation.style());
    }

    private MoodyPlot moodyPlot() {
        if (!invocation.operands().isEmpty()) {
            return readings();
        }
        if (inputs.has(Options.SHAPE)) {
            List<Solution> solutions = OperatingPoints.find(invocation);
            MoodyPlot plot = MoodyPlot.of(solutions.get(0).problem().law());
            for (int i = 0; i < solutions.size(); i++) {
                plot = plot.withPoint(label(i, solutions), solutions.get(i).state());
            }
            return plot;
        }
        MoodyPlot plot = inputs.has(Options.REYNOLDS) || inputs.has(Options.RELATIVE_ROUGHNESS) ? point() : chart();
        inputs.requireAllUsed();
        return plot;
    }

    private MoodyPlot point() {
        FrictionLaw law = Walls.law(inputs);
        double reynolds = inputs.number(Options.REYNOLDS);
        boolean smooth = law.requiredParameters() == 0 && !inputs.has(Options.RELATIVE_ROUGHNESS);
        double wall = smooth ? 0 : inputs.number(Options.RELATIVE_ROUGHNESS);
        FrictionFactor.of(law, reynolds, wall).warnings().forEach(warning -> invocation.warn(warning.message()));
        return MoodyPlot.of(law, reynolds, wall);
    }

    private MoodyPlot chart() {
        if (!inputs.has(Options.LAW)) {
            return MoodyPlot.colebrook();
        }
        FrictionLaw law = Walls.law(inputs);
        if (!MoodyPlot.canChart(law)) {
            throw Inputs.refusal(
                    Options.LAW,
                    Text.of(
                                    "the law {0} takes no roughness, so it has no curves on the Moody chart",
                                    "la loi {0} ne prend pas de rugosité : elle n’a pas de courbes sur le diagramme de Moody")
                            .with(law.id()));
        }
        return MoodyPlot.of(law);
    }

    private MoodyPlot readings() {
        String file = invocation.takeOperand(Text.of("a file of readings", "un fichier de mesures"));
        invocation.requireNoMoreOperands();
        MoodyPlot plot = chart();
        List<ReadingGroup> groups = ReadingsFile.read(invocation, file);
        inputs.requireAllUsed();
        if (groups.size() > MOST_GROUPS) {
            throw Inputs.refusal(
                    Options.BY,
                    Text.of(
                                    "--by makes {0} groups, and a chart can tell {1} apart",
                                    "--by forme {0} groupes, et un diagramme n’en distingue que {1}")
                            .with(groups.size(), MOST_GROUPS));
        }
        OperatingPoints.tellAssumed(invocation, inputs.assumptions());
        for (ReadingGroup group : groups) {
            plot = plot.withReadings(group.name(), group.readings());
        }
        return plot;
    }

    private boolean hasLevel() {
        return inputs.has(Options.DEPTH) || inputs.has(Options.FILL);
    }

    private static Text label(int index, List<Solution> solutions) {
        return solutions.size() == 1
                ? Text.of("operating point", "point de fonctionnement")
                : Text.of("solution {0}").with(index + 1);
    }
}
