package io.conduitflow.design;

import io.conduitflow.core.Limit;
import io.conduitflow.solvers.FlowState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of solving one size.
 *
 * @param breach the first limit that it breaks; null if it fits
 * @param states where it fits, its states at the design flow, lowest first
 * @param atLowFlow where it fits, its state at the low flow if there is one
 */
record Trial(
        @Nullable Limit breach,
        List<FlowState> states,
        @Nullable FlowState atLowFlow) {
    static Trial failing(Limit breach) {
        return new Trial(breach, List.of(), null);
    }
}
