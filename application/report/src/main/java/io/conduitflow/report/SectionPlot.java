package io.conduitflow.report;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.report.shared.Conduit;
import io.conduitflow.report.shared.Lists;
import io.conduitflow.solvers.CriticalDepths;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Solution;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A section drawn to scale, with its dimensions and its water lines. One that is more than twelve times as wide as it is
 * high, or the reverse, has its short side stretched by a round factor, which the picture states. Immutable.
 *
 * <pre>{@code
 * String svg = SectionPlot.of(solution).svg(Style.english());
 * }</pre>
 */
public final class SectionPlot {
    private final Conduit conduit;
    private final List<Double> depths;
    private final List<Double> criticalDepths;
    private final Optional<FlowState> flowing;

    private SectionPlot(
            Conduit conduit, List<Double> depths, List<Double> criticalDepths, Optional<FlowState> flowing) {
        this.conduit = conduit;
        this.depths = depths;
        this.criticalDepths = criticalDepths;
        this.flowing = flowing;
    }

    /**
     * Returns the dry section of a shape.
     *
     * @throws InvalidInputException if the dimensions describe no section
     */
    public static SectionPlot of(Shape shape, Map<String, Double> dimensions) {
        return of(Conduit.of(shape, dimensions));
    }

    /** Returns the section of a solution, with its water line and its critical depths. */
    public static SectionPlot of(Solution solution) {
        return of(Conduit.of(solution)).withState(solution.state());
    }

    static SectionPlot of(Conduit conduit) {
        return new SectionPlot(conduit, List.of(), List.of(), Optional.empty());
    }

    /**
     * Returns this picture with one more water line.
     *
     * @throws InvalidInputException if the section does not reach that high
     */
    public SectionPlot withWater(Filling filling) {
        return withDepth(filling.depthIn(conduit.section()));
    }

    SectionPlot withDepth(double depth) {
        return depths.contains(depth)
                ? this
                : new SectionPlot(conduit, Lists.plus(depths, depth), criticalDepths, flowing);
    }

    SectionPlot withState(FlowState state) {
        return new SectionPlot(conduit, depths, criticalDepths, Optional.of(state))
                .withCriticalDepths(state.criticalDepths())
                .withDepth(state.depth());
    }

    SectionPlot withCriticalDepths(List<Double> critical) {
        return critical.isEmpty() ? this : new SectionPlot(conduit, depths, critical, flowing);
    }

    /**
     * Returns this picture with the critical depths of a flow in m³/s.
     *
     * @throws InvalidInputException if the flow is not positive
     */
    public SectionPlot withCriticalDepths(double flow, Fluid fluid) {
        return withCriticalDepths(CriticalDepths.of(conduit.section(), flow, fluid));
    }

    /** Returns the picture as an SVG document. */
    public String svg(Style style) {
        return new SectionDrawing(conduit, depths.stream().sorted().toList(), criticalDepths, flowing, style).draw();
    }
}
