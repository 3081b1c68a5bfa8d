package io.conduitflow.sections.trapezoidal.method;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Calculation;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Worksheet;
import java.util.List;

/** Works the closed form once. With β = b/a, a trapezoid has A = a²(1 − β²)/(4m) and P = a[C₁ − (C₁ − 2)β]. */
final class ClosedFormSheet {
    /** Walls at most 75° from the horizontal. */
    private static final Parameter SLOPE = Parameter.of(
                    "side-slope", Quantity.SIDE_SLOPE, Range.atLeast(0.2679), Text.of("m"))
            .labelled(Text.of("side slope", "fruit des parois"));

    private static final Parameter RATIO = Parameter.of(
                    "side-ratio", Quantity.NUMBER, Range.between(0.3, 1), Text.of("β"))
            .labelled(Text.of("ratio of the sides", "rapport des bases"));
    private static final Parameter REYNOLDS = Parameters.REYNOLDS.within(Range.between(4e3, 1e8));

    static final List<Parameter> RANGE = List.of(SLOPE, RATIO, REYNOLDS);

    private final Worksheet sheet = new Worksheet();
    private final Problem problem;
    private final double side;
    private final double slope;
    private final double flow;
    private final double drive;
    private final double c1;
    private final double cStar;

    /** Whether the floor is the wider side. The note calls the floor b and the roof a, and then has a negative m. */
    private final boolean upsideDown;

    ClosedFormSheet(Problem problem, double side, double signedSlope) {
        this.problem = problem;
        this.side = side;
        this.slope = Math.abs(signedSlope);
        upsideDown = signedSlope < 0;
        flow = problem.flow();
        drive = problem.fluid().gravity() * problem.gradient();
        sheet.given(upsideDown ? "b" : "a", side)
                .given("m", signedSlope)
                .given("Q", flow)
                .given("J", problem.gradient());
        sheet.given("g", problem.fluid().gravity()).given("ν", problem.fluid().viscosity());
        if (upsideDown) {
            Text label = Text.of(
                    "side slope of the conduit turned over, which carries the same flow",
                    "fruit de la conduite retournée, qui débite autant");
            sheet.step("m′", label, "−{m}", Quantity.SIDE_SLOPE.of(slope));
        }
        c1 = number(
                "C₁",
                Text.of(
                        "parameter of the perimeter, which depends on the side slope alone",
                        "paramètre du périmètre, fonction du seul fruit des parois"),
                "1 + √(1 + 1/{m}²)",
                1 + Math.sqrt(1 + 1 / (slope * slope)));
        cStar = number(
                "C*",
                Text.of("parameter of the explicit solution", "paramètre de la solution explicite"),
                "({C₁} − 2)/(3·{C₁})",
                (c1 - 2) / (3 * c1));
    }

    Outcome<Calculation> work(Text subject) {
        double psi = correction();
        greatestFlow(psi);
        double relativeFlow = number(
                "Q*",
                Text.of("relative flow", "débit relatif"),
                "{m}^1.5·{Q}/√({g}·{J}·({a}/{ψ})⁵)",
                Math.pow(slope, 1.5) * flow / Math.sqrt(drive * Math.pow(side / psi, 5)));
        double u = number(
                "u",
                Text.of("flow parameter", "paramètre de débit"),
                "({Q*}·√({C₁}/2))^(2/3)",
                Math.cbrt(relativeFlow * relativeFlow * c1 / 2));
        double ratio = ratio("β", RATIO.label(), "u", u);
        // Past its pole at C*²u = 1 the formula has values again, but they are no trapezoid's.
        if (!(ratio >= 0 && ratio < 1 && cStar * cStar * u < 1)) {
            return Outcome.none(
                    Limit.of(
                            Limit.OUTSIDE_METHOD,
                            Text.of(
                                    "the closed form finds no trapezoid of this wider side for this flow; use the method exact",
                                    "la solution explicite ne trouve aucun trapèze de cette grande base pour ce débit ; prenez plutôt la solution exacte")));
        }
        double narrower =
                length(upsideDown ? "a" : "b", Text.of("narrower side", "petite base"), "{a}·{β}", side * ratio);
        double height =
                length("Y", Parameters.HEIGHT.label(), "{a}·(1 − {β})/(2·{m})", side * (1 - ratio) / (2 * slope));
        sheet.checkRange(subject, SLOPE, slope);
        sheet.checkRange(subject, RATIO, ratio);
        sheet.checkRange(subject, REYNOLDS, reynolds(perimeter(side, ratio)));
        boolean heightIsSought = problem.sought().orElseThrow().name().equals(Parameters.HEIGHT.name());
        return Outcome.of(sheet.finish(heightIsSought ? height : narrower));
    }

    /** Records a first rough model, and the ψ, f and C that it gives. Returns ψ. */
    private double correction() {
        double model = length(
                upsideDown ? "b̄" : "ā",
                Text.of("wider side of the reference rough model", "grande base du modèle rugueux de référence"),
                "({m}³·{C₁}²·{Q}²/(2·{g}·{J}))^(1/5)",
                Math.pow(Math.pow(slope, 3) * c1 * c1 * flow * flow / (2 * drive), 0.2));
        double u = number(
                "ū",
                Text.of("flow parameter of the model", "paramètre de débit du modèle"),
                "(1/√{C₁})^(2/3)",
                1 / Math.cbrt(c1));
        double ratio = ratio("β̄", Text.of("ratio of the model's sides", "rapport des bases du modèle"), "ū", u);
        double area = sheet.step(
                "Ā",
                Text.of("area of the model", "section mouillée du modèle"),
                oriented("{ā}²·(1 − {β̄}²)/(4·{m})"),
                Quantity.AREA.of(model * model * (1 - ratio * ratio) / (4 * slope)));
        double perimeter = length(
                "P̄",
                Text.of("perimeter of the model", "périmètre mouillé du modèle"),
                "{ā}·({C₁} − ({C₁} − 2)·{β̄})",
                perimeter(model, ratio));
        double diameter = length(
                "D̄h",
                Text.of("hydraulic diameter of the model", "diamètre hydraulique du modèle"),
                "4·{Ā}/{P̄}",
                4 * area / perimeter);
        double reynolds = number(
                "R̄",
                Text.of("Reynolds number of the model", "nombre de Reynolds du modèle"),
                "4·{Q}/({P̄}·{ν})",
                reynolds(perimeter));
        double roughness = problem.friction().roughness().orElseThrow();
        sheet.given("ε", roughness);
        double psi = number(
                "ψ",
                Text.of("correction factor of lengths", "facteur de correction de la dimension linéaire"),
                "1.35·(−log({ε}/(4.75·{D̄h}) + 8.5/{R̄}))^(−2/5)",
                1.35 * Math.pow(-Math.log10(roughness / (4.75 * diameter) + 8.5 / reynolds), -0.4));
        number("f", Text.of("friction factor", "coefficient de frottement"), "{ψ}⁵/16", Math.pow(psi, 5) / 16);
        sheet.step(
                "C",
                Text.of("Chézy C", "coefficient de Chézy"),
                "8·√(2·{g})/{ψ}^2.5",
                Quantity.CHEZY.of(8 * Math.sqrt(2 * problem.fluid().gravity()) / Math.pow(psi, 2.5)));
        return psi;
    }

    /** Records the trapezoid that carries most at this friction factor. The form loses accuracy as β falls toward it. */
    private void greatestFlow(double psi) {
        // The printed formula is 0/0 on a flat wall, so its numerator is rationalised here.
        double ratio = number(
                "βₗ",
                Text.of(
                        "limiting ratio of the sides, at which the flow is greatest",
                        "rapport limite des bases, pour lequel le débit est maximal"),
                "(3·{C₁} − 2·√({C₁}² + 5·{C₁} − 5))/(5·({C₁} − 2))",
                (c1 - 2) / (3 * c1 + 2 * Math.sqrt(c1 * c1 + 5 * c1 - 5)));
        double area = side * side * (1 - ratio * ratio) / (4 * slope);
        sheet.step(
                "Qₗ",
                Text.of(
                        "greatest flow for this wider side and this friction factor",
                        "débit maximal pour cette grande base et ce coefficient de frottement"),
                oriented("√({g}·{J}·{a}⁵·(1 − {βₗ}²)³/(8·{f}·{m}³·({C₁} − ({C₁} − 2)·{βₗ})))"),
                Quantity.FLOW.of(
                        Math.sqrt(128 * drive * Math.pow(area, 3) / (Math.pow(psi, 5) * perimeter(side, ratio)))));
    }

    /** Takes a formula for a wider roof, and returns it for this conduit. */
    private String oriented(String template) {
        return upsideDown
                ? template.replace("{a}", "{b}").replace("{ā}", "{b̄}").replace("{m}", "{m′}")
                : template;
    }

    private double ratio(String symbol, Text label, String parameter, double u) {
        String template = "({C*}·{u} + √(({C*}·{u})² + 4·(1 − {u})·(1 − {C*}²·{u})))/(2·(1 − {C*}²·{u}))";
        double linear = cStar * u;
        double quadratic = 1 - cStar * linear;
        double root = (linear + Math.sqrt(linear * linear + 4 * (1 - u) * quadratic)) / (2 * quadratic);
        return number(symbol, label, template.replace("{u}", "{" + parameter + "}"), root);
    }

    private double perimeter(double widerSide, double ratio) {
        return widerSide * (c1 - (c1 - 2) * ratio);
    }

    private double reynolds(double perimeter) {
        return 4 * flow / (perimeter * problem.fluid().viscosity());
    }

    private double number(String symbol, Text label, String template, double value) {
        return sheet.step(symbol, label, oriented(template), Quantity.NUMBER.of(value));
    }

    private double length(String symbol, Text label, String template, double value) {
        return sheet.step(symbol, label, oriented(template), Quantity.LENGTH.of(value));
    }
}
