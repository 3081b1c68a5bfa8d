package io.conduitflow.design;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.solvers.Continuity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The size that a catalogue gives to a flow and a greatest velocity, with no friction law. */
public final class ContinuitySelection {
    private final Catalogue.Size size;
    private final Continuity state;

    private ContinuitySelection(Catalogue.Size size, Continuity state) {
        this.size = size;
        this.state = state;
    }

    static Outcome<ContinuitySelection> find(Catalogue catalogue, Problem sizing, Criteria criteria) {
        if (sizing.unknown() != Unknown.SIZE || !sizing.isByContinuity()) {
            throw new IllegalArgumentException("this problem does not ask for a size from a flow and a velocity");
        }
        VelocitySizing.requireSelectable(sizing, criteria);
        if (criteria.minShear().isPresent()) {
            throw new InvalidInputException(
                    "min-shear", Text.of("min-shear needs a wall", "la contrainte minimale nécessite une paroi"));
        }
        List<Selection.Rejection> rejections = new ArrayList<>();
        for (Candidate candidate : catalogue.candidatesFor(sizing)) {
            Section section = candidate.section();
            double velocity = sizing.flow()
                    / section.at(VelocitySizing.filling(candidate, sizing).depthIn(section))
                            .area();
            Limit breach = breach(candidate, velocity, sizing, criteria).orElse(null);
            if (breach == null) {
                return Continuity.solve(VelocitySizing.in(Unknown.FLOW, candidate, sizing)
                                .velocity(velocity)
                                .build())
                        .map(found -> new ContinuitySelection(candidate.size(), found.get(0)));
            }
            rejections.add(new Selection.Rejection(candidate.size(), breach.code(), () -> breach));
        }
        return Outcome.none(Rejections.noFit(catalogue, rejections));
    }

    private static Optional<Limit> breach(Candidate candidate, double velocity, Problem sizing, Criteria criteria) {
        double fastest =
                Math.min(sizing.velocity().orElseThrow(), criteria.maxVelocity().orElse(Double.POSITIVE_INFINITY));
        Double size =
                criteria.minSize().isPresent() ? candidate.allDimensions().get(Selector.soughtLength(sizing)) : null;
        return SizeLimit.MAX_VELOCITY
                .check(velocity, fastest)
                .or(() -> size == null
                        ? Optional.empty()
                        : SizeLimit.MIN_SIZE.check(size, criteria.minSize().orElseThrow()))
                .or(() -> SizeLimit.MIN_VELOCITY.check(
                        velocity, criteria.minVelocity().orElse(0)));
    }

    /** Returns the chosen size. */
    public Catalogue.Size size() {
        return size;
    }

    /** Returns the flow in it, whose problem holds the velocity that it has there. */
    public Continuity state() {
        return state;
    }

    @Override
    public String toString() {
        return "ContinuitySelection[" + size + ", " + state + "]";
    }
}
