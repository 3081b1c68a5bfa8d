package io.conduitflow.report;

import static io.conduitflow.report.Check.Kind.CIRCULAR;
import static io.conduitflow.report.Check.Kind.INAPPLICABLE;
import static io.conduitflow.report.Check.Kind.SUBSTITUTION;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Fluid;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.friction.Resistance;
import io.conduitflow.core.friction.Resistance.ExplicitForm;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Blasius's law in each form and under several wordings: only the form decides what a check is worth. */
class ExplicitFormTest {
    private static final List<String> WORDINGS = List.of(
            "",
            "f = 0.316/Re^0.25",
            "λ = 0.316/Re^0.25",
            "1/√f = 1.78·Re^0.125",
            "V = C√(Rh·J)",
            "J = f·V²/(2g·Dh)",
            "from Blasius");

    @ParameterizedTest
    @CsvSource({
        "FRICTION_FACTOR, GRADIENT, true", "FRICTION_FACTOR, FLOW, false", "FRICTION_FACTOR, SIZE, false",
        "GRADIENT, GRADIENT, true", "GRADIENT, FLOW, false", "GRADIENT, SIZE, false",
        "VELOCITY, GRADIENT, false", "VELOCITY, FLOW, true", "VELOCITY, SIZE, false",
        "BOTH_WAYS, GRADIENT, true", "BOTH_WAYS, FLOW, true", "BOTH_WAYS, SIZE, false"
    })
    void aCheckIsCircularWhereTheLawGaveTheAnswerDirectly(ExplicitForm form, Unknown unknown, boolean circular) {
        Check.Kind kind = circular ? CIRCULAR : SUBSTITUTION;
        for (String wording : WORDINGS) {
            Problem.Builder problem = Problems.pipe(unknown, new Blasius(form, wording).create(Map.of()));
            if (unknown != Unknown.FLOW) {
                problem.flow(0.05);
            }
            if (unknown != Unknown.GRADIENT) {
                problem.gradient(4e-6);
            }

            List<Check> checks = Working.of(Problems.exact(problem).get(0)).checks();

            assertEquals(
                    List.of(kind, INAPPLICABLE, kind),
                    checks.stream().map(Check::kind).toList(),
                    wording);
            for (Check check : List.of(checks.get(0), checks.get(2))) {
                assertEquals(1, check.value().orElseThrow() / check.expected().value(), 1e-12, wording);
            }
        }
    }

    private record Blasius(ExplicitForm form, String wording) implements FrictionLaw {
        @Override
        public String id() {
            return "blasius";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of();
        }

        @Override
        public Optional<Text> formula() {
            return wording.isEmpty() ? Optional.empty() : Optional.of(Text.of(wording));
        }

        @Override
        public Resistance resistance(Arguments parameters) {
            Resistance both = new ClosedForms();
            return switch (form) {
                case FRICTION_FACTOR ->
                    Resistance.ofFrictionFactor(0, (reynolds, relative) -> 0.316 / Math.pow(reynolds, 0.25));
                case GRADIENT -> Resistance.ofGradient(both::gradient);
                case VELOCITY -> Resistance.ofVelocity(both::velocity);
                case BOTH_WAYS -> both;
            };
        }
    }

    /** It states no form, as no law written for release 1.0.0 does. */
    private static final class ClosedForms implements Resistance {
        @Override
        public double gradient(double radius, double velocity, Fluid fluid) {
            return 0.316
                    * Math.pow(velocity, 1.75)
                    * Math.pow(fluid.viscosity() / (4 * radius), 0.25)
                    / (8 * fluid.gravity() * radius);
        }

        @Override
        public double velocity(double radius, double gradient, Fluid fluid) {
            return Math.pow(gradient / gradient(radius, 1, fluid), 1 / 1.75);
        }
    }
}
