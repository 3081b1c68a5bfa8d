package io.conduitflow.design;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.Solver;
import java.util.List;

/** States a sizing by velocity in one real size, which runs at the given filling and not at a normal depth. */
final class VelocitySizing {
    private VelocitySizing() {}

    static void requireSelectable(Problem sizing, Criteria criteria) {
        if (sizing.isAtCriticalDepth()) {
            throw new InvalidInputException(
                    "catalogue",
                    Text.of(
                            "a real size cannot keep the flow at its critical depth: give a depth or a fill",
                            "une dimension commerciale ne peut maintenir l’écoulement à sa profondeur critique : donnez une profondeur ou un taux de remplissage"));
        }
        if (sizing.velocity().isPresent()
                && (criteria.hasFreeSurface() || criteria.lowFlow().isPresent())) {
            throw new InvalidInputException(
                    "velocity",
                    Text.of(
                            "free-surface and low-flow need the flow and the gradient: give the velocity as min-velocity or max-velocity",
                            "une surface libre ou un débit minimal nécessite le débit et le gradient : donnez plutôt une vitesse minimale ou maximale"));
        }
    }

    /** Finds the gradient that a size needs: for the flow if that is given, and else for the velocity. */
    static Outcome<List<Solution>> solveIn(Candidate candidate, Problem sizing) {
        Problem.Builder builder = in(Unknown.GRADIENT, candidate, sizing).friction(sizing.friction());
        return Solver.exact((sizing.isByContinuity()
                        ? builder.flow(sizing.flow())
                        : builder.velocity(sizing.velocity().orElseThrow()))
                .build());
    }

    static Problem.Builder in(Unknown unknown, Candidate candidate, Problem sizing) {
        return Problem.find(unknown, sizing.shape())
                .dimensions(candidate.dimensions())
                .fluid(sizing.fluid())
                .filling(filling(candidate, sizing));
    }

    /** A size that is lower than the given depth runs full. */
    static Filling filling(Candidate candidate, Problem sizing) {
        if (FullFlow.isFull(sizing)) {
            return Filling.full();
        }
        return sizing.filling().fill().isPresent()
                ? sizing.filling()
                : Filling.ofDepth(Math.min(
                        candidate.allowedDepth(sizing.filling()),
                        candidate.section().greatestDepth()));
    }
}
