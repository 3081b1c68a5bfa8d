package io.conduitflow.solvers;

/** A section that was scaled to carry a flow. */
public final class Sized {
    private final double scale;
    private final FlowState state;

    Sized(double scale, FlowState state) {
        this.scale = scale;
        this.state = state;
    }

    /** Returns the factor on every length of the given section. */
    public double scale() {
        return scale;
    }

    /** Returns the flow in the scaled section. */
    public FlowState state() {
        return state;
    }

    @Override
    public String toString() {
        return "Sized[scale=" + scale + ", " + state + "]";
    }
}
