package io.conduitflow.report;

import static io.conduitflow.report.steps.StepRecorder.indexed;
import static io.conduitflow.report.steps.StepRecorder.term;

import io.conduitflow.core.Measure;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.method.Step;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.report.shared.ColebrookWhite;
import io.conduitflow.report.shared.Lists;
import io.conduitflow.report.wording.Remarks;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.ZoneFlow;
import io.conduitflow.solvers.shared.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The working of a divided section, zone by zone. No line applies the law to the whole, whose radius is no wall's. */
final class ZoneSteps {
    private static final Text SUM = Text.of("sum of the zones’ flows", "somme des débits des zones");

    private final PropertyRecorder recorder = new PropertyRecorder();
    private final FlowState state;
    private final List<ZoneFlow> zones;

    private ZoneSteps(FlowState state) {
        this.state = state;
        this.zones = state.zones();
        recorder.given("Q", state.flow()).given("J", state.gradient());
        recorder.given("g", state.fluid().gravity()).given("ν", state.fluid().viscosity());
    }

    static Working of(Solution solution) {
        ZoneSteps steps = new ZoneSteps(solution.state());
        boolean findsGradient = GivenMotion.findsGradient(solution.problem());
        if (solution.problem().unknown() == Unknown.FLOW && !findsGradient) {
            return steps.write(true);
        }
        steps.root(Sought.of(solution));
        if (findsGradient && solution.problem().unknown() != Unknown.GRADIENT) {
            steps.root(Sought.of(Property.GRADIENT, solution.state().gradient()));
        }
        return steps.write(false);
    }

    static Working ofFlow(FlowState state) {
        return new ZoneSteps(state).write(true);
    }

    private void root(Sought answer) {
        Text label = Text.of(
                "{0}, found numerically so that the zones together carry the flow",
                "{0}, par résolution numérique pour que l’ensemble des zones fasse passer le débit");
        recorder.root(answer, label, "ΣAᵢ·Vᵢ = Q", "Q", "J");
    }

    private Working write(boolean findsFlow) {
        for (int i = 0; i < zones.size(); i++) {
            zone(i + 1, zones.get(i));
        }
        Measure sum =
                Quantity.FLOW.of(zones.stream().mapToDouble(ZoneFlow::flow).sum());
        String flows = sum(i -> term(indexed("Q", i)));
        if (findsFlow) {
            recorder.step("Q", SUM, flows, sum);
        }
        recorder.step(Property.AREA, sum(i -> term(indexed("A", i))), state.area());
        recorder.step(Property.VELOCITY, "{Q}/{A}", state.velocity());
        coefficient(Property.ENERGY_COEFFICIENT, "³", state.energyCoefficient());
        coefficient(Property.MOMENTUM_COEFFICIENT, "²", state.momentumCoefficient());
        List<Step> steps = recorder.take();
        recorder.step("Q′", SUM, flows, sum);
        Check check = new Check(
                new Check.Subject("sum-of-zones", SUM, Quantity.FLOW.of(state.flow())),
                findsFlow ? Check.Kind.CIRCULAR : Check.Kind.SUBSTITUTION,
                findsFlow ? Remarks.REPEATS : Remarks.PUT_BACK,
                recorder.take());
        return new Working(steps, List.of(check));
    }

    private void coefficient(Property property, String power, double value) {
        String terms = sum(i -> term(indexed("A", i)) + "·" + term(indexed("V", i)) + power);
        recorder.step(property, "(" + terms + ")/({A}·{V}" + power + ")", value);
    }

    private String sum(IntFunction<String> ofZone) {
        return IntStream.rangeClosed(1, zones.size()).mapToObj(ofZone).collect(Collectors.joining(" + "));
    }

    private void zone(int number, ZoneFlow zone) {
        Wetted wetted = zone.zone().wetted();
        String index = indexed("", number);
        Text name = Text.of("zone {0}").with(number);
        Text area = Text.of(
                "wetted area of zone {0}, from station {1} to {2}",
                "section mouillée de la zone {0}, de l’abscisse {1} à {2}");
        recorder.quote(
                "A" + index,
                area.with(
                        number,
                        Quantity.LENGTH.of(zone.zone().from()),
                        Quantity.LENGTH.of(zone.zone().to())),
                Quantity.AREA.of(wetted.area()));
        Measure velocity = Quantity.VELOCITY.of(zone.velocity());
        if (zone.velocity() == 0) {
            Text still = Text.of(
                    "velocity of water too shallow for the law", "vitesse d’une eau trop peu profonde pour la loi");
            recorder.quote("V" + index, in(still, name), velocity);
        } else if (zone.shares().size() == 1) {
            ZoneFlow.Share only = zone.shares().get(0);
            List<String> wall = wall(index, name, only);
            recorder.step(
                    "Rh" + index,
                    in(Property.HYDRAULIC_RADIUS.label(), name),
                    term("A" + index) + "/" + term("P" + index),
                    Quantity.LENGTH.of(only.hydraulicRadius()));
            velocity(index, name, only, wall, velocity);
        } else {
            linings(number, zone, name, velocity);
        }
        recorder.step(
                "Q" + index,
                in(Property.FLOW.label(), name),
                term("V" + index) + "·" + term("A" + index),
                Quantity.FLOW.of(zone.flow()));
    }

    /** Writes a lining's perimeter and parameters, and returns the symbols of the latter. */
    private List<String> wall(String index, Text name, ZoneFlow.Share share) {
        recorder.quote("P" + index, in(Property.WETTED_PERIMETER.label(), name), Quantity.LENGTH.of(share.perimeter()));
        Friction friction = share.friction();
        List<String> symbols = new ArrayList<>();
        for (Parameter parameter : friction.law().parameters()) {
            if (friction.parameters().has(parameter)) {
                String symbol = Symbols.of(parameter) + index;
                symbols.add(symbol);
                recorder.quote(
                        symbol,
                        in(parameter.label(), name),
                        parameter.quantity().of(friction.parameters().get(parameter)));
            }
        }
        return symbols;
    }

    /** Manning's and Colebrook's laws give the velocity in one line. Any other is quoted as its equation. */
    private void velocity(String index, Text name, ZoneFlow.Share share, List<String> wall, Measure velocity) {
        Friction friction = share.friction();
        Text label = in(
                Text.of("velocity, by {0}", "vitesse, selon {0}")
                        .with(friction.law().title()),
                name);
        String radius = term("Rh" + index);
        double reynolds =
                4 * share.hydraulicRadius() * velocity.value() / state.fluid().viscosity();
        if (friction.law().id().equals("manning")) {
            String power = radius + "^(2/3)·√{J}";
            String parameter = term(wall.get(0));
            boolean byN = friction.parameters().has(Parameters.MANNING_N);
            recorder.step("V" + index, label, byN ? power + "/" + parameter : parameter + "·" + power, velocity);
        } else if (friction.law().id().equals(ColebrookWhite.LAW) && reynolds >= ColebrookWhite.FIRST_TURBULENT) {
            String root = "√(8·{g}·" + radius + "·{J})";
            String sum = term(wall.get(0)) + "/(14.8·" + radius + ") + 2.51·{ν}/(4·" + radius + "·" + root + ")";
            recorder.step("V" + index, label, "−2·" + root + "·log(" + sum + ")", velocity);
        } else {
            recorder.equation(
                    "V" + index, label, law(index, index), Lists.plus(Lists.plus(wall, "Rh" + index), "J"), velocity);
        }
    }

    private static Text law(String zone, String lining) {
        return Text.of("V{0} = V(Rh{1}, J)", "V{0} = V(Rh{1} ; J)").with(zone, lining);
    }

    private void linings(int number, ZoneFlow zone, Text name, Measure velocity) {
        String index = indexed("", number);
        List<String> parts = IntStream.rangeClosed(1, zone.shares().size())
                .mapToObj(lining -> indexed(index + "ₗ", lining))
                .toList();
        Text common = Text.of(
                "velocity of all the linings, found numerically so that their shares fill the area (Einstein)",
                "vitesse commune aux revêtements, cherchée numériquement pour que leurs parts remplissent la section (Einstein)");
        String filled = parts.stream().map(part -> "P" + part + "·Rh" + part).collect(Collectors.joining(" + "));
        recorder.equation(
                "V" + index, in(common, name), Text.of(filled + " = A" + index), List.of("A" + index, "J"), velocity);
        for (int i = 0; i < parts.size(); i++) {
            ZoneFlow.Share share = zone.shares().get(i);
            Text lining = Text.of("lining {0} of zone {1}", "revêtement {0} de la zone {1}")
                    .with(i + 1, number);
            List<String> wall = wall(parts.get(i), lining, share);
            Text label = Text.of(
                    "hydraulic radius at that velocity, by {0}", "rayon hydraulique à cette vitesse, selon {0}");
            recorder.equation(
                    "Rh" + parts.get(i),
                    in(label.with(share.friction().law().title()), lining),
                    law(index, parts.get(i)),
                    Lists.plus(Lists.plus(wall, "V" + index), "J"),
                    Quantity.LENGTH.of(share.hydraulicRadius()));
        }
    }

    private static Text in(Text label, Text place) {
        return Text.of("{0}, {1}").with(label, place);
    }
}
