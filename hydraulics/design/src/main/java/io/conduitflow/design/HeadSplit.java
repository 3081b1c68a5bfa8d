package io.conduitflow.design;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Measure;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.friction.Resistance;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.core.numeric.Grid;
import io.conduitflow.core.numeric.Scan;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.Solver;
import io.conduitflow.solvers.UniformFlow;
import io.conduitflow.solvers.shared.Outcomes;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** Shares a pipeline's head between its wall and its fittings, then answers the problem that friction alone poses. */
final class HeadSplit {
    /** A published method needs a friction gradient within this factor of the exact one. */
    private static final double REACH = 64;

    private final Pipeline line;
    private final Problem problem;

    HeadSplit(Pipeline line, Problem problem) {
        line.requireFull(problem);
        this.line = line;
        this.problem = problem;
    }

    Outcome<List<Solution>> exactly() {
        return isVelocityGiven()
                ? withVelocityGiven(Solver::exact)
                : forEachRoot(root -> nearest(Solver::exact, frictionGradient(root), root));
    }

    Outcome<List<Solution>> by(Procedure procedure) {
        return isVelocityGiven() ? withVelocityGiven(procedure) : forEachRoot(root -> balanced(procedure, root));
    }

    private boolean isVelocityGiven() {
        return problem.velocity().isPresent()
                || problem.unknown() == Unknown.GRADIENT
                || problem.unknown() == Unknown.ROUGHNESS;
    }

    private Outcome<List<Solution>> withVelocityGiven(Procedure procedure) {
        if (problem.unknown() == Unknown.GRADIENT || problem.isByContinuity()) {
            return procedure.solve(problem);
        }
        double fittings = line.minorHeadLoss(velocity(), problem.fluid());
        if (fittings < head()) {
            return at(procedure, (head() - fittings) / line.length());
        }
        Measure taken = Quantity.LENGTH.of(fittings);
        Text message = Text.of(
                "the minor losses alone take {0} of a head of {1}, which leaves nothing to friction",
                "les pertes singulières prennent à elles seules {0} sur une charge de {1} : il ne reste rien pour le"
                        + " frottement");
        return Outcome.none(Limit.of(DesignCodes.NO_HEAD_FOR_FRICTION, message.with(taken, Quantity.LENGTH.of(head())))
                .with("minor-head-loss", taken));
    }

    private double velocity() {
        if (problem.velocity().isPresent()) {
            return problem.velocity().getAsDouble();
        }
        Section section = problem.section();
        return problem.flow() / section.at(section.greatestDepth()).area();
    }

    private double head() {
        return problem.gradient() * line.length();
    }

    /** Under a law that spreads the fittings along the wall, the ordinary solver finds every root. */
    private Outcome<List<Solution>> forEachRoot(Function<Solution, Outcome<Solution>> restate) {
        Friction spread = new SpreadLosses(problem.law(), line)
                .create(problem.friction().parameters().asMap());
        return Solver.exact(problem.toBuilder().friction(spread).build())
                .flatMap(roots -> Outcomes.each(roots, restate));
    }

    /** Taken from the law, since subtracting the minor losses would cancel where they are most of the head. */
    private double frictionGradient(Solution root) {
        FlowState state = root.state();
        if (state.section().zones(0).size() > 1) {
            throw new InvalidInputException(
                    "minor-loss",
                    Text.of(
                            "minor losses take one velocity, and this conduit is divided into zones",
                            "les pertes singulières supposent une seule vitesse, or cette conduite est divisée en zones"));
        }
        if (state.section().isDivided()) {
            return UniformFlow.of(problem.friction(), state.fluid())
                    .gradient(state.section(), state.flow())
                    .orThrow()
                    .gradient();
        }
        return problem.friction().resistance().gradient(state.hydraulicRadius(), state.velocity(), state.fluid());
    }

    private Outcome<Solution> balanced(Procedure procedure, Solution root) {
        double exact = frictionGradient(root);
        Outcome<Solution> first = nearest(procedure, exact, root);
        if (first.whyNot().isPresent()) {
            return first;
        }
        DoubleUnaryOperator loss =
                gradient -> nearest(procedure, gradient, root) instanceof Outcome.Answer<Solution> answer
                        ? line.headLoss(answer.value().state())
                        : Double.NaN;
        double[] grid = new Grid().addRatios(exact / REACH, exact * REACH, 4).within(0, Double.MAX_VALUE);
        List<Double> gradients = Scan.of(loss, grid).crossings(head());
        if (gradients.isEmpty()) {
            return noBalance();
        }
        return nearest(procedure, gradients.get(RootTracking.nearest(gradients, exact)), root);
    }

    private Outcome<Solution> nearest(Procedure procedure, double gradient, Solution root) {
        return at(procedure, gradient).map(all -> all.get(RootTracking.nearest(RootTracking.of(all), root.answer())));
    }

    private Outcome<List<Solution>> at(Procedure procedure, double gradient) {
        return Parameters.GRADIENT.accepts(gradient)
                ? procedure.solve(problem.toBuilder().gradient(gradient).build())
                : noBalance();
    }

    private static <T> Outcome<T> noBalance() {
        return Outcome.none(
                Limit.of(
                        DesignCodes.NO_BALANCE,
                        Text.of(
                                "no friction gradient that can be computed balances this head with these minor losses",
                                "aucun gradient de frottement calculable n’équilibre cette charge avec ces pertes singulières")));
    }

    private record SpreadLosses(FrictionLaw law, Pipeline line) implements FrictionLaw {
        @Override
        public String id() {
            return law.id();
        }

        @Override
        public Text title() {
            return law.title();
        }

        @Override
        public List<Parameter> parameters() {
            return law.parameters();
        }

        @Override
        public int requiredParameters() {
            return law.requiredParameters();
        }

        @Override
        public Resistance resistance(Arguments parameters) {
            Resistance wall = law.resistance(parameters);
            return Resistance.ofGradient((radius, velocity, fluid) ->
                    wall.gradient(radius, velocity, fluid) + line.minorHeadLoss(velocity, fluid) / line.length());
        }
    }
}
