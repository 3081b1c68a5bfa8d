package io.conduitflow.cli.solve;

import io.conduitflow.cli.input.Inputs;
import io.conduitflow.cli.input.Option;
import io.conduitflow.cli.input.Options;
import io.conduitflow.cli.question.Sections;
import io.conduitflow.cli.result.Answer;
import io.conduitflow.cli.result.Fields;
import io.conduitflow.cli.result.Result;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.report.Property;
import io.conduitflow.solvers.FlowState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Warns of values that are legal but look as if they were meant in another unit. */
final class Slips {
    private static final String CODE = "unit-slip";

    /** The least side slope that looks like an angle in degrees. */
    private static final double FLAT_BANK = 15;

    private static final double WIDE_CHANNEL = 500;
    private static final double DEEP_CHANNEL = 50;
    private static final double ROUGH_SHARE = 0.05;

    /** In m: a boulder. */
    private static final double COARSE_WALL = 0.5;

    private static final double STEEP = 0.5;

    /** In m³/s, for a closed conduit. */
    private static final double LARGE_FLOW = 100;

    /** In m/s. */
    private static final double FAST = 30;

    /** In m²/s: ten times honey's. */
    private static final double VISCOUS = 0.1;

    /** In Pa: a centimetre of water. */
    private static final double SLIGHT_PRESSURE = 100;

    private final Inputs inputs;
    private final Answer answer;
    private final @Nullable Result first;

    private Slips(Inputs inputs, Answer answer) {
        this.inputs = inputs;
        this.answer = answer;
        this.first = answer.results().isEmpty() ? null : answer.results().get(0);
    }

    static void warn(Inputs inputs, Answer answer) {
        Slips slips = new Slips(inputs, answer);
        slips.ofSection();
        slips.ofWall();
        slips.ofFlow();
    }

    private void ofSection() {
        List<Option> dimensions = inputs.vocabulary().dimensions();
        for (int i = 0; i < dimensions.size(); i++) {
            Option option = dimensions.get(i);
            double value = bare(option);
            if (value >= Sections.LARGE_CONDUIT
                    && option.parameter().quantity() == Quantity.LENGTH
                    && (value >= WIDE_CHANNEL || first == null || isClosed())) {
                suggest(option, "m", value < 100 ? List.of("mm", "cm", "in") : List.of("mm"));
            } else if (value >= FLAT_BANK && option.parameter().quantity() == Quantity.SIDE_SLOPE && value <= 90) {
                suggest(option, "H/V", List.of("deg"));
            }
        }
        if (bare(Options.DEPTH) >= DEEP_CHANNEL) {
            suggest(Options.DEPTH, "m", List.of("mm", "cm"));
        }
    }

    private void ofWall() {
        List<Option> parameters = inputs.vocabulary().wallParameters();
        for (int i = 0; i < parameters.size(); i++) {
            Option option = parameters.get(i);
            if (!inputs.isUsed(option)) {
                continue;
            }
            Quantity quantity = option.parameter().quantity();
            double value = inputs.peek(option);
            if (quantity == Quantity.ROUGHNESS) {
                ofRoughness(option, value);
            } else if ((quantity == Quantity.MANNING && value >= 1) || (quantity == Quantity.STRICKLER && value < 1)) {
                add(Text.of(
                                "{0} is {1}, far from any real wall: Manning’s n is near 0.013, and Strickler’s k near 75",
                                "{0} vaut {1}, loin de toute paroi réelle : le n de Manning est voisin de 0,013, le k de Strickler de 75")
                        .with(inputs.name(option), value));
            }
        }
    }

    private void ofRoughness(Option option, double value) {
        FlowState state = first == null ? null : first.state();
        // Without an answer there is no hydraulic diameter, and a roughness in metres is a likely cause.
        boolean large = state == null ? value >= ROUGH_SHARE : value > ROUGH_SHARE * state.hydraulicDiameter();
        if (!inputs.hasUnit(option) && (large || value >= COARSE_WALL)) {
            suggest(option, "m", List.of("mm"));
        }
    }

    private void ofFlow() {
        if (bare(Options.GRADIENT) >= STEEP) {
            suggest(Options.GRADIENT, "m/m", List.of("%", "m/km"));
        }
        FlowState state = first == null ? null : first.state();
        double flow = bare(Options.FLOW);
        if ((flow >= LARGE_FLOW && isClosed()) || (flow >= 1 && state != null && state.velocity() > FAST)) {
            suggest(Options.FLOW, "m³/s", List.of("L/s", "m3/h"));
        }
        if (bare(Options.VISCOSITY) >= VISCOUS) {
            suggest(Options.VISCOSITY, "m²/s", List.of("cSt"));
        }
        ofPressure(Options.UPSTREAM_PRESSURE);
        ofPressure(Options.DOWNSTREAM_PRESSURE);
    }

    private void ofPressure(Option option) {
        if (bare(option) > 0 && bare(option) < SLIGHT_PRESSURE) {
            suggest(option, "Pa", List.of("bar", "kPa"));
        }
    }

    private boolean isClosed() {
        return first != null && Fields.of(Property.FILL).appliesTo(first);
    }

    /** Returns a number that was used and had no unit, or NaN. */
    private double bare(Option option) {
        return inputs.isUsed(option) && !inputs.hasUnit(option) ? inputs.peek(option) : Double.NaN;
    }

    private void suggest(Option option, String read, List<String> likely) {
        double value = inputs.peek(option);
        Text choices = Text.of("{0}{1}").with(value, likely.get(0));
        for (String unit : likely.subList(1, likely.size())) {
            choices = Text.of("{0} or {1}{2}", "{0} ou {1}{2}").with(choices, value, unit);
        }
        add(Text.of(
                        "{0} has no unit and was read as {1} {2}; did you mean {3}?",
                        "{0} est sans unité et a été lu comme {1} {2} ; vouliez-vous dire {3} ?")
                .with(inputs.name(option), value, read, choices));
    }

    private void add(Text message) {
        answer.warn(List.of(new Warning(CODE, message)));
    }
}
