package io.conduitflow.solvers;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.numeric.Scan;
import io.conduitflow.solvers.shared.Outcomes;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The four notable states of a closed conduit at one gradient. Under a flat roof a greatest value is reached just below
 * the roof, before it adds its friction. A peak's value is exact to rounding error and its depth to about 10⁻⁸.
 */
public final class Capacity {
    private static final double[] NO_DEPTHS = {};

    private final List<FlowState> states;

    private Capacity(List<FlowState> states) {
        this.states = states;
    }

    static Outcome<Capacity> of(UniformFlow uniform, Section section, double gradient) {
        if (section.height().isEmpty()) {
            throw new InvalidInputException(
                    "shape",
                    Text.of(
                            "an open channel has no capacity of its own: ask for its flow at a depth",
                            "un canal ouvert n’a pas de capacité propre : demandez son débit à une profondeur"));
        }
        double height = section.greatestDepth();
        return uniform.flowAt(section, height, gradient).flatMap(full -> {
            DoubleUnaryOperator rating = uniform.rating(section, gradient);
            double[] few = section.isConvex() && !section.isDivided() ? DepthGrid.ofConvex(section) : NO_DEPTHS;
            double[] fewForTheLaw = NormalDepths.isTurbulent(uniform, full.wetted(), full.flow()) ? few : NO_DEPTHS;
            List<Double> depths = List.of(
                    height,
                    peak(section, fewForTheLaw, rating),
                    peak(section, fewForTheLaw, depth -> uniform.velocityOf(section, depth, gradient)),
                    peak(section, few, depth -> compactness(section.at(depth))));
            return Outcomes.each(depths, depth -> uniform.flowAt(section, depth, gradient))
                    .map(Capacity::new);
        });
    }

    private static double compactness(Wetted wetted) {
        return Math.sqrt(wetted.area()) / wetted.perimeter();
    }

    /** Scans where a few depths do not settle it. The full state was solved, so the curve has a greatest value. */
    private static double peak(Section section, double[] few, DoubleUnaryOperator curve) {
        double depth = Summit.of(curve, few);
        return Double.isNaN(depth)
                ? Scan.of(curve, DepthGrid.of(section)).greatest().orElseThrow().x()
                : depth;
    }

    /** Returns the state of the full conduit. */
    public FlowState full() {
        return states.get(0);
    }

    /** Returns the state that carries most. */
    public FlowState greatestFlow() {
        return states.get(1);
    }

    /** Returns the fastest state. */
    public FlowState greatestVelocity() {
        return states.get(2);
    }

    /** Returns the best hydraulic section, the state of greatest √A/P; the deepest, where several are equal. */
    public FlowState bestSection() {
        return states.get(3);
    }

    @Override
    public String toString() {
        return "Capacity[full=" + full() + ", greatestFlow=" + greatestFlow() + ", greatestVelocity="
                + greatestVelocity() + ", bestSection=" + bestSection() + "]";
    }
}
