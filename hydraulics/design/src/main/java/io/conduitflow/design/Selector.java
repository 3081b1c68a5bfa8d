package io.conduitflow.design;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Measure;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Resistance;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.Solver;
import io.conduitflow.solvers.UniformFlow;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tries a catalogue's sizes from the smallest up. No order is assumed of the limits, so every size has its turn, but one
 * that a bound shows to be too small is not solved.
 */
final class Selector {
    /** A bound rules a size out only by far more than the rounding that a limit allows. */
    private static final double CLEARLY_LESS = 1 - 1e-6;

    private final Catalogue catalogue;
    private final Problem sizing;
    private final Criteria criteria;
    private final @Nullable Pipeline line;
    private final UniformFlow uniform;
    private final Resistance wall;
    private final boolean byVelocity;
    private final boolean sizedFull;
    private final boolean underPressure;
    private final @Nullable String bounded;
    private final List<Candidate> candidates;

    Selector(Catalogue catalogue, Problem sizing, Criteria criteria, @Nullable Pipeline line) {
        if (sizing.unknown() != Unknown.SIZE) {
            throw new InvalidInputException(
                    "catalogue",
                    Text.of(
                            "a catalogue applies only where a size is sought",
                            "un catalogue ne sert qu’à chercher une dimension"));
        }
        VelocitySizing.requireSelectable(sizing, criteria);
        if (line != null && line.minorLoss() > 0 && criteria.hasFreeSurface()) {
            throw new InvalidInputException(
                    "minor-loss",
                    Text.of(
                            "minor losses apply to a conduit under pressure, not to a free surface",
                            "les pertes singulières ne valent qu’en charge, et non à surface libre"));
        }
        byVelocity = sizing.velocity().isPresent();
        if (!byVelocity) {
            criteria.requireLowFlowWithin(sizing.flow());
        }
        this.catalogue = catalogue;
        this.sizing = sizing;
        this.criteria = criteria;
        this.line = line;
        uniform = UniformFlow.of(sizing.friction(), sizing.fluid());
        wall = sizing.friction().resistance();
        sizedFull = FullFlow.isFull(sizing);
        underPressure = sizedFull && !criteria.hasFreeSurface();
        bounded = criteria.minSize().isPresent() ? soughtLength(sizing) : null;
        candidates = catalogue.candidatesFor(sizing);
    }

    /** Where a whole section is scaled, its first length stands for its size. */
    static String soughtLength(Problem sizing) {
        for (Parameter dimension :
                sizing.sought().map(List::of).orElse(sizing.shape().dimensions())) {
            if (dimension.quantity() == Quantity.LENGTH) {
                return dimension.name();
            }
        }
        throw new InvalidInputException(
                "min-size",
                Text.of(
                        "min-size is a length, and no length is sought here",
                        "min-size est une longueur, or aucune longueur n’est cherchée ici"));
    }

    Outcome<Selection> select() {
        for (int i = 0; i < candidates.size(); i++) {
            Candidate candidate = candidates.get(i);
            if (byVelocity || !isClearlyTooSmall(candidate)) {
                Trial trial = trial(candidate);
                if (trial.breach() == null) {
                    return Outcome.of(new Selection(this, candidate, i, trial));
                }
            }
        }
        return Outcome.none(Rejections.noFit(catalogue, rejections(candidates.size())));
    }

    Catalogue catalogue() {
        return catalogue;
    }

    boolean passesOverSizes() {
        return candidates.size() < catalogue.sizes().size();
    }

    Criteria criteria() {
        return criteria;
    }

    /** Returns why each of the smallest sizes fails. One that overflows is scanned only if its figures are read. */
    List<Selection.Rejection> rejections(int count) {
        List<Selection.Rejection> rejections = new ArrayList<>(count);
        for (Candidate candidate : candidates.subList(0, count)) {
            if (!byVelocity && clearlyOverflows(candidate)) {
                rejections.add(
                        new Selection.Rejection(candidate.size(), SizeLimit.CAPACITY.code(), () -> breach(candidate)));
            } else {
                Limit breach = breach(candidate);
                rejections.add(new Selection.Rejection(candidate.size(), breach.code(), () -> breach));
            }
        }
        return List.copyOf(rejections);
    }

    private Limit breach(Candidate rejected) {
        return Objects.requireNonNull(trial(rejected).breach(), "a size that was ruled out fits");
    }

    /** States the flow in a size as a problem of its own, as a note needs it. */
    Solution solutionIn(Candidate candidate) {
        if (byVelocity) {
            return VelocitySizing.solveIn(candidate, sizing).orThrow().get(0);
        }
        Problem.Builder builder = Problem.find(underPressure ? Unknown.GRADIENT : Unknown.DEPTH, sizing.shape())
                .dimensions(candidate.dimensions())
                .friction(sizing.friction())
                .fluid(sizing.fluid())
                .flow(sizing.flow());
        return Solver.exact((underPressure ? builder : builder.gradient(sizing.gradient())).build())
                .orThrow()
                .get(0);
    }

    private boolean isClearlyTooSmall(Candidate candidate) {
        double most = underPressure || mustCarryWhenFull(candidate)
                ? fullFlow(candidate)
                : ceiling(candidate, allowedDepth(candidate));
        return most < CLEARLY_LESS * sizing.flow();
    }

    /** Tells whether a trial would find no normal depth in a size, and nothing else wrong before that. */
    private boolean clearlyOverflows(Candidate candidate) {
        if (underPressure
                || !candidate.hasTop()
                || mustCarryWhenFull(candidate)
                || undersize(candidate).isPresent()) {
            return false;
        }
        Wetted whole = candidate.whole();
        return ceiling(candidate, candidate.section().greatestDepth()) < CLEARLY_LESS * sizing.flow()
                && wall.gradient(whole.hydraulicRadius(), sizing.flow() / whole.area(), sizing.fluid()) > 0;
    }

    private double ceiling(Candidate candidate, double depth) {
        return candidate.ceiling().upTo(depth, wall, sizing.gradient(), sizing.fluid());
    }

    private double fullFlow(Candidate candidate) {
        Wetted whole = candidate.whole();
        return whole.area() * wall.velocity(whole.hydraulicRadius(), sizing.gradient(), sizing.fluid());
    }

    /** A gravity sewer that may run up to its crown is not credited with the peak of flow just below it. */
    private boolean mustCarryWhenFull(Candidate candidate) {
        return criteria.hasFreeSurface()
                && candidate.section().height().isPresent()
                && allowedDepth(candidate) >= candidate.section().greatestDepth() * (1 - SizeLimit.ROUNDING);
    }

    private double allowedDepth(Candidate candidate) {
        Filling filling = sizedFull ? Filling.full() : sizing.filling();
        return candidate.allowedDepth(filling);
    }

    private Trial trial(Candidate candidate) {
        Optional<Limit> breach = undersize(candidate).or(() -> shortWhenFull(candidate));
        if (breach.isPresent()) {
            return Trial.failing(breach.get());
        }
        if (byVelocity) {
            return trialByVelocity(candidate);
        }
        Outcome<List<FlowState>> outcome = statesIn(candidate, sizing.flow());
        if (outcome instanceof Outcome.NoAnswer<List<FlowState>> none) {
            return Trial.failing(reworded(none.limit()));
        }
        List<FlowState> states = outcome.orThrow();
        FlowState state = states.get(0);
        breach = (underPressure ? tooSteep(state) : tooDeep(candidate, state)).or(() -> criteria.tooFast(state));
        if (breach.isPresent()) {
            return Trial.failing(breach.get());
        }
        if (criteria.lowFlow().isEmpty()) {
            return new Trial(criteria.tooSlow(state).orElse(null), states, null);
        }
        Outcome<List<FlowState>> low = statesIn(candidate, criteria.lowFlow().getAsDouble());
        if (low instanceof Outcome.NoAnswer<List<FlowState>> none) {
            return Trial.failing(criteria.atLowFlow(reworded(none.limit())));
        }
        FlowState slowest = low.orThrow().get(0);
        return new Trial(criteria.tooSlow(slowest).map(criteria::atLowFlow).orElse(null), states, slowest);
    }

    private Trial trialByVelocity(Candidate candidate) {
        Outcome<List<Solution>> outcome = VelocitySizing.solveIn(candidate, sizing);
        if (outcome instanceof Outcome.NoAnswer<List<Solution>> none) {
            return Trial.failing(reworded(none.limit()));
        }
        FlowState state = outcome.orThrow().get(0).state();
        Optional<Limit> unmet = sizing.isByContinuity()
                ? SizeLimit.MAX_VELOCITY.check(
                        state.velocity(), sizing.velocity().orElseThrow())
                : tooSteep(state);
        return new Trial(
                unmet.or(() -> criteria.tooFast(state))
                        .or(() -> criteria.tooSlow(state))
                        .orElse(null),
                List.of(state),
                null);
    }

    private Outcome<List<FlowState>> statesIn(Candidate candidate, double flow) {
        return underPressure
                ? uniform.gradient(candidate.section(), flow).map(List::of)
                : uniform.normalDepths(candidate.section(), flow, sizing.gradient());
    }

    private Optional<Limit> undersize(Candidate candidate) {
        Double size = bounded == null ? null : candidate.allDimensions().get(bounded);
        return size == null
                ? Optional.empty()
                : SizeLimit.MIN_SIZE.check(size, criteria.minSize().orElseThrow());
    }

    private Optional<Limit> shortWhenFull(Candidate candidate) {
        if (!mustCarryWhenFull(candidate)) {
            return Optional.empty();
        }
        Outcome<FlowState> full = uniform.flow(candidate.section(), sizing.gradient());
        return full instanceof Outcome.NoAnswer<FlowState> none
                ? Optional.of(reworded(none.limit()))
                : SizeLimit.FULL_FLOW.check(sizing.flow(), full.orThrow().flow());
    }

    private Limit reworded(Limit limit) {
        Measure greatest = limit.figures().get("greatest-flow");
        return greatest == null
                ? Limit.of(
                        limit.code(),
                        Text.of("has no answer ({0})", "n’a pas de solution ({0})")
                                .with(limit.message()))
                : SizeLimit.CAPACITY.of(sizing.flow(), greatest.value());
    }

    private Optional<Limit> tooSteep(FlowState state) {
        return line == null
                ? SizeLimit.GRADIENT.check(state.gradient(), sizing.gradient())
                : SizeLimit.HEAD.check(line.headLoss(state), sizing.gradient() * line.length());
    }

    private Optional<Limit> tooDeep(Candidate candidate, FlowState state) {
        double allowed = allowedDepth(candidate);
        if (sizing.filling().depth().isPresent()) {
            return SizeLimit.DEPTH.check(state.depth(), allowed);
        }
        double fill = sizing.filling().fill().orElseThrow();
        return SizeLimit.FILL.check(fill * state.depth() / allowed, fill);
    }
}
