package io.conduitflow.benchmarks;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.profiles.Reach;
import io.conduitflow.solvers.CriticalDepths;

/** The textbook drawdown: equal steps upstream from critical depth, with the mean of the two gradients in each. */
final class StandardStep {
    /** In m: a tenth of the millimetre that the whole profile must meet. */
    private static final double TOLERANCE = 1e-4;

    private static final int MOST_ITERATIONS = 100;

    private StandardStep() {}

    /** Returns the depth at the brink and after each step. Each is found by Newton's method from the one before. */
    static double[] depths(Reach reach, Fluid fluid, double length, int steps) {
        double step = length / steps;
        double[] depths = new double[steps + 1];
        double depth = CriticalDepths.of(reach.section(), reach.flow(), fluid).get(0);
        depths[0] = depth;
        State state = State.at(reach, fluid, depth);
        for (int i = 1; i <= steps; i++) {
            double needed = state.energy() + step * (state.gradient() / 2 - reach.slope());
            double change = Double.POSITIVE_INFINITY;
            for (int iteration = 0; !(Math.abs(change) < TOLERANCE); iteration++) {
                if (iteration == MOST_ITERATIONS) {
                    throw new IllegalStateException("A step does not converge in " + reach);
                }
                double residual = needed - state.energy() + step * state.gradient() / 2;
                change = residual / (state.energyPerDepth() - step * state.gradientPerDepth() / 2);
                depth += change;
                state = State.at(reach, fluid, depth);
            }
            depths[i] = depth;
        }
        return depths;
    }

    private record State(double energy, double energyPerDepth, double gradient, double gradientPerDepth) {
        static State at(Reach reach, Fluid fluid, double depth) {
            Wetted wetted = reach.section().at(depth);
            double velocity = reach.flow() / wetted.area();
            double head = velocity * velocity / (2 * fluid.gravity());
            double widening = wetted.surfaceWidth() / wetted.area();
            double gradient = reach.friction().resistance().gradient(wetted.hydraulicRadius(), velocity, fluid);
            // The usual estimate of dJ/dh, which costs no second call of the law.
            return new State(depth + head, 1 - 2 * head * widening, gradient, -3 * gradient * widening);
        }
    }
}
