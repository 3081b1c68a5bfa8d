package io.conduitflow.design;

import static io.conduitflow.solvers.shared.SharedParameters.MINOR_LOSS;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.method.Problem;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.Solver;
import io.conduitflow.solvers.shared.Phase;
import java.util.List;

/**
 * A length of full conduit with its fittings, which loses the head H = J·L + ΣK·V²/2g.
 *
 * <pre>{@code
 * Pipeline line = Pipeline.ofLength(200).withMinorLoss(6.5);
 * double head = Ends.atLevels(10, 15).withPressures(1e5, 0).head(water);
 * Solution sized = line.solve(question.gradient(head / line.length()).build()).orThrow().get(0);
 * }</pre>
 */
public final class Pipeline {
    private static final Parameter FALL = Parameter.of("fall", Quantity.LENGTH, Range.any(), Text.of("z₁ − z₂"));

    private final double length;
    private final double minorLoss;

    private Pipeline(double length, double minorLoss) {
        this.length = length;
        this.minorLoss = minorLoss;
    }

    /** Returns a pipeline of a length in m, with no fittings. */
    public static Pipeline ofLength(double length) {
        return new Pipeline(Parameters.LENGTH.require(length), 0);
    }

    /** Returns this pipeline with the sum ΣK of its loss coefficients, which is at least zero. */
    public Pipeline withMinorLoss(double coefficient) {
        return new Pipeline(length, MINOR_LOSS.require(coefficient));
    }

    /** Returns the length L, in m. */
    public double length() {
        return length;
    }

    /** Returns the sum ΣK of the loss coefficients. */
    public double minorLoss() {
        return minorLoss;
    }

    /** Returns the head that the wall takes from a flow, J·L, in m. */
    public double frictionLoss(FlowState state) {
        return state.headLoss(length);
    }

    /** Returns the head that the fittings take from a flow, ΣK·V²/2g, in m. */
    public double minorHeadLoss(FlowState state) {
        return minorHeadLoss(state.velocity(), state.fluid());
    }

    /** Returns ΣK·V²/2g, in m, at a mean velocity in m/s. */
    public double minorHeadLoss(double velocity, Fluid fluid) {
        return minorLoss * velocity * velocity / (2 * fluid.gravity());
    }

    /** Returns the whole head H that a flow loses from end to end, in m. */
    public double headLoss(FlowState state) {
        return frictionLoss(state) + minorHeadLoss(state);
    }

    /**
     * Returns p₁ − p₂ = ρg(H − fall), in Pa: what a pump must supply, or where negative what a valve must take.
     *
     * @param fall z₁ − z₂, in m; negative where the pipeline climbs
     */
    public double pressureDrop(FlowState state, double fall) {
        return state.fluid().density() * state.fluid().gravity() * (headLoss(state) - FALL.require(fall));
    }

    /** Returns {@code compressible} if a gas loses much of its pressure, which is estimated from its density. */
    public List<Warning> warnings(FlowState state) {
        return Phase.isGas(state.fluid()) ? PressureDoubts.ofLoss(headLoss(state), state.fluid()) : List.of();
    }

    /**
     * Returns {@code below-vacuum}, {@code below-vapour-pressure} and {@code compressible}, as they apply.
     *
     * @param ends under gauge pressures, in a standard atmosphere
     */
    public List<Warning> warnings(FlowState state, Ends ends) {
        return PressureDoubts.ofEnds(headLoss(state), ends, state.fluid());
    }

    /**
     * Solves a problem whose gradient is the whole head over the length, H/L, to rounding error. Each solution holds
     * the true state along the wall: its gradient, and that of its problem, is the part J that friction takes.
     *
     * @throws InvalidInputException if there are minor losses and the conduit is not full
     */
    public Outcome<List<Solution>> solve(Problem problem) {
        return minorLoss == 0 ? Solver.exact(problem) : new HeadSplit(this, problem).exactly();
    }

    /**
     * Solves as {@link #solve(Problem)} does by a procedure that knows only friction, such as a published method. The
     * head is shared out so that the procedure's own answer closes the balance.
     */
    public Outcome<List<Solution>> solve(Problem problem, Procedure procedure) {
        return minorLoss == 0 ? procedure.solve(problem) : new HeadSplit(this, problem).by(procedure);
    }

    void requireFull(Problem problem) {
        if (minorLoss > 0 && !FullFlow.isFull(problem)) {
            throw new InvalidInputException(
                    MINOR_LOSS.name(),
                    Text.of(
                            "minor-loss applies to a full conduit only: under a free surface, fittings make the flow"
                                    + " non-uniform",
                            "minor-loss ne s’applique qu’à une conduite en charge : à surface libre, les singularités"
                                    + " rendent l’écoulement non uniforme"));
        }
    }

    @Override
    public String toString() {
        return "Pipeline[length=" + length + ", minorLoss=" + minorLoss + "]";
    }
}
