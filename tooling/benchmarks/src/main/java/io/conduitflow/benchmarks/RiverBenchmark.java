package io.conduitflow.benchmarks;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.friction.Resistance;
import io.conduitflow.core.geometry.Division;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.geometry.Zone;
import io.conduitflow.friction.manning.Manning;
import io.conduitflow.sections.polygon.Polygon;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.UniformFlow;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Every normal depth of a river with two flood plains, within its banks and above them. */
@State(Scope.Thread)
@OperationsPerInvocation(RiverBenchmark.CASES)
public class RiverBenchmark {
    static final int CASES = 256;

    /** The baseline must look for every depth too, so it tabulates the flow before it closes in. */
    private static final int CELLS = 100;

    private static final double PLAIN_N = 0.06;
    private static final double[] STATIONS = {0, 10, 60, 100, 104, 109, 114, 118, 160, 210, 220};
    private static final double[] ELEVATIONS = {6, 3.2, 2.8, 2.5, 0.3, 0, 0.2, 2.6, 2.7, 3.3, 6};

    private final BrentSolver brent = new BrentSolver(1e-13, 0, 0);
    private final UniformFlow water = UniformFlow.of(Manning.withN(0.03), Fluid.ofViscosity(Inputs.VISCOSITY));
    private final Resistance plain = Manning.withN(PLAIN_N).resistance();
    private final Section river = river();
    private final double[] flows = new double[CASES];
    private final double[] gradients = new double[CASES];

    private static Section river() {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < STATIONS.length; i++) {
            points.add(new Point(STATIONS[i], ELEVATIONS[i]));
        }
        Map<String, Double> wall = Map.of("manning-n", PLAIN_N);
        return Polygon.open(points, Division.atBanks(100, 118).withPlains(wall, wall));
    }

    @Setup
    public void drawCases() {
        Inputs inputs = new Inputs();
        for (int i = 0; i < CASES; i++) {
            gradients[i] = inputs.between(1e-4, 5e-3);
            flows[i] = water.flow(river, Filling.ofDepth(inputs.evenly(0.5, 5.5)), gradients[i])
                    .orThrow()
                    .flow();
            List<FlowState> ours =
                    water.normalDepths(river, flows[i], gradients[i]).orThrow();
            List<Double> baseline = depths(flows[i], gradients[i]);
            Inputs.requireAgreement(ours.size(), baseline.size(), 0);
            Inputs.requireAgreement(ours.get(0).depth(), baseline.get(0), 1e-11);
        }
    }

    private List<Double> depths(double flow, double gradient) {
        DoubleUnaryOperator surplus = depth -> flowAt(depth, gradient) - flow;
        List<Double> depths = new ArrayList<>();
        double cell = river.greatestDepth() / CELLS;
        double below = -flow;
        for (int i = 1; i <= CELLS; i++) {
            double depth = Math.min(i * cell, river.greatestDepth());
            double above = surplus.applyAsDouble(depth);
            if ((below < 0) != (above < 0)) {
                depths.add(brent.findRoot(surplus, (i - 1) * cell, depth));
            }
            below = above;
        }
        return depths;
    }

    private double flowAt(double depth, double gradient) {
        double flow = 0;
        for (Zone zone : river.zones(depth)) {
            Wetted wetted = zone.wetted();
            if (wetted.area() > 0) {
                Resistance wall = zone.isMainChannel() ? water.friction().resistance() : plain;
                flow += wetted.area() * wall.velocity(wetted.hydraulicRadius(), gradient, water.fluid());
            }
        }
        return flow;
    }

    @Benchmark
    public void solver(Blackhole sink) {
        for (int i = 0; i < CASES; i++) {
            sink.consume(water.normalDepths(river, flows[i], gradients[i]));
        }
    }

    @Benchmark
    public void tableAndBrent(Blackhole sink) {
        for (int i = 0; i < CASES; i++) {
            sink.consume(depths(flows[i], gradients[i]));
        }
    }
}
