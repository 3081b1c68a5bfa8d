package io.conduitflow.design;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The size that a catalogue gives to a flow, with the true state in it and the smaller sizes that were ruled out. */
public final class Selection {
    private final Selector selector;
    private final Candidate chosen;
    private final int smaller;
    private final Trial trial;

    // Few rows of a table show these, so each is worked out on first use.
    private volatile @Nullable Solution solution;
    private volatile @Nullable List<Rejection> rejections;

    Selection(Selector selector, Candidate chosen, int smaller, Trial trial) {
        this.selector = selector;
        this.chosen = chosen;
        this.smaller = smaller;
        this.trial = trial;
    }

    /** Returns the catalogue. */
    public Catalogue catalogue() {
        return selector.catalogue();
    }

    /** Returns the criteria that the size meets. */
    public Criteria criteria() {
        return selector.criteria();
    }

    /** Returns the chosen size. */
    public Catalogue.Size size() {
        return chosen.size();
    }

    /** Returns every dimension of the chosen size by name: listed, given and derived. */
    public Map<String, Double> dimensions() {
        return chosen.allDimensions();
    }

    /** Returns the state of {@link #solution}, which is at hand without stating its problem. */
    public FlowState state() {
        return trial.states().get(0);
    }

    /** Returns the state in the chosen size at the criteria's low flow, if they have one. */
    public Optional<FlowState> atLowFlow() {
        return Optional.ofNullable(trial.atLowFlow());
    }

    /** Returns the flow in the chosen size: the gradient that it needs under pressure, or else its lowest normal depth. */
    public Solution solution() {
        Solution known = solution;
        if (known == null) {
            known = selector.solutionIn(chosen);
            solution = known;
        }
        return known;
    }

    /** Returns each smaller size, rising, with the first limit that it breaks. */
    public List<Rejection> rejections() {
        List<Rejection> known = rejections;
        if (known == null) {
            known = selector.rejections(smaller);
            rejections = known;
        }
        return known;
    }

    /** Says what ruled out the smaller sizes, in one phrase for each run of sizes that break the same limit. */
    public List<Text> reasons() {
        return Rejections.summary(rejections(), selector.passesOverSizes());
    }

    /** Returns the warnings of the states in the chosen size, and {@code second-depth} if it could also run deeper. */
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        for (Warning warning : state().warnings()) {
            warnings.add(new Warning(
                    warning.code(), Text.of("in {0}, {1}", "en {0}, {1}").with(size().label(), warning.message())));
        }
        FlowState low = trial.atLowFlow();
        for (Warning warning : low == null ? List.<Warning>of() : low.warnings()) {
            Text message = Text.of("in {0} at the low flow, {1}", "en {0} au débit minimal, {1}");
            warnings.add(new Warning(warning.code(), message.with(size().label(), warning.message())));
        }
        if (trial.states().size() > 1) {
            Text message = Text.of(
                    "{0} also carries this flow at a depth of {1}; the limits were checked at the lowest depth, {2}",
                    "{0} fait aussi passer ce débit à une profondeur de {1} ; les limites sont vérifiées à la plus faible, {2}");
            warnings.add(new Warning(
                    DesignCodes.SECOND_DEPTH,
                    message.with(
                            size().label(),
                            Quantity.LENGTH.of(trial.states().get(1).depth()),
                            Quantity.LENGTH.of(state().depth()))));
        }
        return List.copyOf(warnings);
    }

    @Override
    public String toString() {
        return "Selection[" + size() + ", " + state() + "]";
    }

    /** A size that was ruled out. */
    public static final class Rejection {
        private final Catalogue.Size size;
        private final String code;
        private final Supplier<Limit> limit;

        Rejection(Catalogue.Size size, String code, Supplier<Limit> limit) {
            this.size = size;
            this.code = code;
            this.limit = limit;
        }

        String code() {
            return code;
        }

        /** Returns the size. */
        public Catalogue.Size size() {
            return size;
        }

        /**
         * Returns the limit, whose message follows the size's name. Its code is {@code gradient}, {@code head},
         * {@code capacity}, {@code full-flow}, {@code fill}, {@code depth}, {@code min-size}, {@code max-velocity},
         * {@code min-velocity} or {@code min-shear},
         * with the figures {@code value} and {@code limit}; or the solver's own where the law has no
         * value in this size.
         */
        public Limit limit() {
            return limit.get();
        }

        @Override
        public String toString() {
            return size + " " + limit().message();
        }
    }
}
