package io.conduitflow.report;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.friction.Resistance.ExplicitForm;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.method.Step;
import io.conduitflow.report.shared.Conduit;
import io.conduitflow.report.steps.DimensionSteps;
import io.conduitflow.report.steps.GeometrySteps;
import io.conduitflow.report.steps.StepRecorder;
import io.conduitflow.report.text.Labels;
import io.conduitflow.report.wording.CaseWarning;
import io.conduitflow.solvers.CriticalDepths;
import io.conduitflow.solvers.FrictionFactor;
import io.conduitflow.solvers.Gauging;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gathers the contents of the notes that solve no flow, and so have no checks: geometry, friction factor, gauging. */
final class OtherContents {
    private OtherContents() {}

    /** A flow, or the velocity that was given in its place. */
    record Motion(double value, boolean isVelocity) {
        static final Motion NONE = new Motion(0, false);
    }

    static Contents ofSection(Conduit conduit, Set<String> given, Filling filling, Motion motion, Fluid fluid) {
        Section section = conduit.section();
        double depth = filling.depthIn(section);
        Wetted wetted = section.at(depth);
        double flow = motion.isVelocity() ? motion.value() * wetted.area() : motion.value();
        List<Datum> data = new ArrayList<>(FlowContents.shape(conduit, given, ""));
        List<Datum> answer = new ArrayList<>(List.of(
                Datum.ofResult(Property.AREA, wetted.area()),
                Datum.ofResult(Property.WETTED_PERIMETER, wetted.perimeter()),
                Datum.ofResult(Property.HYDRAULIC_RADIUS, wetted.hydraulicRadius())));
        PropertyRecorder recorder = new PropertyRecorder();
        DimensionSteps lengths = new DimensionSteps(recorder, conduit, "");
        lengths.given(given);
        lengths.writeOthers();
        List<Double> critical = flow > 0 ? CriticalDepths.of(section, flow, fluid) : List.of();
        critical.forEach(each -> answer.add(Datum.ofResult(Property.CRITICAL_DEPTH, each)));
        recorder.given(motion.isVelocity() ? "V" : "Q", motion.value()).given("g", fluid.gravity());
        boolean atCritical = !critical.isEmpty() && StepRecorder.agree(critical.get(0), depth);
        if (atCritical && motion.isVelocity()) {
            GivenMotion.writeCriticalDepth(recorder, depth, false);
        } else if (atCritical) {
            recorder.step(Property.DEPTH, StepRecorder.term(criticalDepths(recorder, critical)), depth);
        } else {
            data.add(FlowContents.filling(filling, ""));
            data.addAll(Datum.ofWaterLevel(section, depth));
            lengths.given(filling);
        }
        new GeometrySteps(lengths, depth).writeWithCoefficients();
        FlowSteps.writeRadii(recorder, wetted);
        if (motion.isVelocity()) {
            recorder.step(Property.FLOW, "{V}·{A}", flow);
        }
        if (!atCritical) {
            criticalDepths(recorder, critical);
        }
        if (flow > 0) {
            data.add(Datum.of(motion.isVelocity() ? Property.VELOCITY : Property.FLOW, motion.value()));
            data.add(FlowContents.gravity(fluid));
        }
        SectionPlot plot = SectionPlot.of(conduit).withWater(filling).withCriticalDepths(critical);
        Text subject = FlowContents.subject(Text.of("geometry", "géométrie"), conduit.shape());
        return new Contents(
                subject,
                data,
                List.of(),
                one(answer, recorder.take()),
                CaseWarning.unlabelled(section.warnings(depth)),
                List.of(plot::svg));
    }

    /** Writes each critical depth, and returns the symbol of the lowest. */
    private static String criticalDepths(PropertyRecorder recorder, List<Double> depths) {
        Text label = Text.of(
                "critical depth, found numerically from the surface width B and the wetted area A",
                "profondeur critique, par résolution numérique d’après la largeur au miroir B et la section mouillée A");
        String usual = Property.CRITICAL_DEPTH.symbol();
        for (int i = 0; i < depths.size(); i++) {
            String symbol = depths.size() == 1 ? usual : StepRecorder.indexed(usual, i + 1);
            recorder.equation(
                    symbol,
                    label,
                    Text.of("Q²·B({0}) = g·A({0})³").with(symbol),
                    List.of("Q", "g"),
                    Quantity.LENGTH.of(depths.get(i)));
        }
        return depths.size() == 1 ? usual : StepRecorder.indexed(usual, 1);
    }

    static Contents ofFriction(FrictionLaw law, double reynolds, double relativeRoughness) {
        FrictionFactor factor = FrictionFactor.of(law, reynolds, relativeRoughness);
        PropertyRecorder recorder = new PropertyRecorder().given("Re", reynolds).given("ε/Dh", relativeRoughness);
        Text any = Text.of(
                "hydraulic diameter, chosen freely since only the ratios count",
                "diamètre hydraulique, au choix car seuls les rapports comptent");
        recorder.quote("Dh", any, Quantity.LENGTH.of(1));
        recorder.step("ε", Parameters.ROUGHNESS.label(), "({ε/Dh})·{Dh}", Quantity.ROUGHNESS.of(relativeRoughness));
        Map<String, Double> wall =
                law.requiredParameters() == 0 ? Map.of() : Map.of(Parameters.ROUGHNESS.name(), relativeRoughness);
        if (law.create(wall).resistance().explicitForm() == ExplicitForm.FRICTION_FACTOR) {
            LawSteps.factor(recorder, law, "f", reynolds, factor.value());
        } else {
            Text label = Text.of("equivalent friction factor of {0}", "coefficient de frottement équivalent selon {0}");
            Text equation = Text.of("f = 8·g·Rh·J/V², with {0}", "f = 8·g·Rh·J/V², avec {0}")
                    .with(LawSteps.equation(law));
            recorder.equation(
                    "f",
                    LawSteps.glossed(recorder, law, "f", label.with(law.title()), equation),
                    equation,
                    List.of("Re", "ε", "Dh"),
                    Quantity.NUMBER.of(factor.value()));
        }
        List<Datum> data = List.of(
                FlowContents.law(law),
                Datum.of(Property.REYNOLDS, reynolds),
                Datum.of(Parameters.RELATIVE_ROUGHNESS, relativeRoughness).withSymbol("ε/Dh"));
        List<Datum> answer = List.of(
                Datum.ofResult(Property.FRICTION_FACTOR, factor.value()),
                Datum.of(Labels.REGIME, factor.regime().label()));
        MoodyPlot plot = MoodyPlot.of(law, reynolds, relativeRoughness);
        return new Contents(
                Property.FRICTION_FACTOR.label(),
                data,
                List.of(),
                one(answer, recorder.take()),
                CaseWarning.unlabelled(factor.warnings()),
                List.of(plot::svg));
    }

    static Contents ofGauging(double depth, double upper, double lower, Fluid fluid) {
        Gauging gauging = Gauging.of(depth, upper, lower, fluid);
        List<Datum> data = List.of(
                Datum.of(Property.DEPTH, depth),
                Datum.of(Gauging.UPPER_VELOCITY, upper).withSymbol("v₁"),
                Datum.of(Gauging.LOWER_VELOCITY, lower).withSymbol("v₂"),
                FlowContents.gravity(fluid));
        List<Datum> answer = List.of(
                Datum.ofResult(Property.MANNING_N, gauging.manningN()),
                Datum.ofResult(Parameters.ROUGHNESS.label(), Quantity.ROUGHNESS.of(gauging.roughness())));
        Text profile = Text.of(
                "a wide rough channel with a logarithmic velocity profile",
                "canal large et rugueux, à profil de vitesse logarithmique");
        return new Contents(
                Text.of("roughness by two-point gauging", "rugosité par jaugeage en deux points"),
                data,
                List.of(profile),
                one(answer, gauging.steps()),
                CaseWarning.unlabelled(gauging.warnings()),
                List.of());
    }

    private static List<Case> one(List<Datum> answer, List<Step> steps) {
        return List.of(new Case(Optional.empty(), answer, List.of(), new Working(steps, List.of()), Optional.empty()));
    }
}
