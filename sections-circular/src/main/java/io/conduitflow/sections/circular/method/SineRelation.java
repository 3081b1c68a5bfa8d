package io.conduitflow.sections.circular.method;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.method.Calculation;
import io.conduitflow.core.method.Method;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.core.method.Worksheet;
import java.util.List;
import java.util.Optional;

/** The method {@code larhyss} for the fill of a circular pipe: (1.6 sin(90°·ξ))² = Q(ε/D)^(1/6)/√(gJD⁵). */
public final class SineRelation implements Method {
    private static final Parameter FILL = Parameters.FILL.within(Range.between(0, 0.7));
    private static final Parameter ROUGH_REGIME = Parameter.of(
                    "rough-regime", Quantity.NUMBER, Range.above(1050), Text.of("εV/ν"))
            .labelled(Text.of("the rough-regime criterion εV/ν", "critère du régime rugueux εV/ν"));

    /** The relation rests on Manning-Strickler, which follows Colebrook on these walls only. */
    private static final Parameter RELATIVE_ROUGHNESS = Parameters.RELATIVE_ROUGHNESS.within(Range.between(7e-4, 0.05));

    /** Creates the service. */
    public SineRelation() {}

    @Override
    public String id() {
        return "larhyss";
    }

    @Override
    public Text title() {
        return Text.of("LARHYSS method, sine relation", "méthode du LARHYSS, relation en sinus");
    }

    @Override
    public Text description() {
        return Text.of(
                "finds the fill of a circular pipe from a sine relation; rough regime",
                "donne le taux de remplissage d’une conduite circulaire par une relation en sinus ; régime rugueux");
    }

    @Override
    public Optional<String> shapeId() {
        return Optional.of("circular");
    }

    @Override
    public Optional<String> lawId() {
        return Optional.of("colebrook");
    }

    @Override
    public Optional<Text> source() {
        return Optional.of(Text.of(
                "Achour, Bedjaoui, Khattaoui and Debabeche (2002)", "Achour, Bedjaoui, Khattaoui et Debabeche (2002)"));
    }

    @Override
    public List<Parameter> range() {
        return List.of(FILL, ROUGH_REGIME, RELATIVE_ROUGHNESS);
    }

    @Override
    public Optional<Text> objection(Problem problem) {
        if (problem.unknown() == Unknown.DEPTH && problem.friction().roughness().orElse(0) > 0) {
            return Optional.empty();
        }
        return Optional.of(
                Text.of(
                        "its sine relation finds the depth in a circular pipe, in the rough regime with a roughness above 0",
                        "sa relation en sinus donne la profondeur dans une conduite circulaire, en régime rugueux avec une rugosité non nulle"));
    }

    @Override
    public Outcome<Calculation> apply(Problem problem) {
        double diameter = problem.section().greatestDepth();
        double roughness = problem.friction().roughness().orElseThrow();
        double gravity = problem.fluid().gravity();
        Worksheet sheet = new Worksheet()
                .given("Q", problem.flow())
                .given("J", problem.gradient())
                .given("D", diameter)
                .given("ε", roughness)
                .given("g", gravity);
        double relativeFlow = sheet.step(
                "q",
                Text.of("relative flow", "débit relatif"),
                "{Q}·({ε}/{D})^(1/6)/√({g}·{J}·{D}⁵)",
                Quantity.NUMBER.of(problem.flow()
                        * Math.pow(roughness / diameter, 1.0 / 6)
                        / Math.sqrt(gravity * problem.gradient() * Math.pow(diameter, 5))));
        double sine = Math.sqrt(relativeFlow) / 1.6;
        if (sine > 1) {
            Text message = Text.of(
                    "the sine relation ends at a relative flow of 2.56, and this one is {0}; use the method exact",
                    "la relation en sinus s’arrête à un débit relatif de 2,56, or il vaut ici {0} ; prenez plutôt la solution exacte");
            return Outcome.none(Limit.of(Limit.OUTSIDE_METHOD, message.with(relativeFlow)));
        }
        double fill =
                sheet.step("ξ", FILL.label(), "2·asin(√{q}/1.6)/π", Quantity.RATIO.of(2 * Math.asin(sine) / Math.PI));
        double depth = sheet.step("h", Parameters.DEPTH.label(), "{ξ}·{D}", Quantity.LENGTH.of(fill * diameter));
        Wetted wetted = problem.section().at(depth);
        double velocity = problem.flow() / wetted.area();
        sheet.checkRange(Text.of(id()), FILL, fill);
        sheet.checkRange(
                Text.of(id()),
                ROUGH_REGIME,
                roughness * velocity / problem.fluid().viscosity());
        sheet.checkRange(Text.of(id()), RELATIVE_ROUGHNESS, roughness / wetted.hydraulicDiameter());
        return Outcome.of(sheet.finish(depth));
    }
}
