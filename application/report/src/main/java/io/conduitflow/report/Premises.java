package io.conduitflow.report;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Step;
import io.conduitflow.design.Ends;
import io.conduitflow.design.Pipeline;
import io.conduitflow.report.steps.StepRecorder;
import io.conduitflow.report.text.Labels;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.shared.SharedParameters;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * What was given in place of a problem's gradient and viscosity. It replaces them in the data, and opens each answer's
 * steps with how they follow.
 *
 * @param ends the two ends, where they give the head
 * @param headLoss the head, where it is given itself
 * @param temperature that of water, in °C
 */
record Premises(
        Optional<Ends> ends,
        OptionalDouble headLoss,
        Optional<Pipeline> line,
        OptionalDouble temperature,
        OptionalDouble dynamicViscosity) {
    static final Premises NONE = new Premises(
            Optional.empty(), OptionalDouble.empty(), Optional.empty(), OptionalDouble.empty(), OptionalDouble.empty());

    private static final Text HEAD = Text.of("available head", "charge disponible");

    Premises withEnds(Ends given) {
        return new Premises(Optional.of(given), headLoss, line, temperature, dynamicViscosity);
    }

    Premises withHeadLoss(double given) {
        return new Premises(ends, OptionalDouble.of(given), line, temperature, dynamicViscosity);
    }

    Premises withLine(Pipeline given) {
        return new Premises(ends, headLoss, Optional.of(given), temperature, dynamicViscosity);
    }

    Premises withTemperature(double given) {
        return new Premises(ends, headLoss, line, OptionalDouble.of(given), dynamicViscosity);
    }

    Premises withDynamicViscosity(double given) {
        return new Premises(ends, headLoss, line, temperature, OptionalDouble.of(given));
    }

    /** Tells whether the note has a head ΔH before it has an answer. */
    boolean hasHead(Case answer) {
        return ends.isPresent() || headLoss.isPresent() || (hasFittings() && !answer.findsGradient());
    }

    private boolean hasFittings() {
        return line.isPresent() && line.get().minorLoss() > 0;
    }

    /** Tells whether an answer's gradient is the one that the head gives along the pipeline. */
    boolean givesGradient(Case answer) {
        if (line.isEmpty() || answer.state().isEmpty() || answer.findsGradient() || !hasHead(answer)) {
            return false;
        }
        FlowState state = answer.state().get();
        return StepRecorder.agree(line.get().headLoss(state), head(state));
    }

    private double head(FlowState state) {
        return ends.isPresent()
                ? ends.get().head(state.fluid())
                : headLoss.orElseGet(() -> line.orElseThrow().headLoss(state));
    }

    /** Returns the contents with what was given as their data, and with what follows as their first steps. */
    Contents applyTo(Contents contents) {
        Case first = contents.cases().get(0);
        if (first.state().isEmpty()) {
            return contents;
        }
        List<Case> cases = contents.cases().stream()
                .map(each -> each.withWorking(each.working().after(steps(each))))
                .toList();
        return contents.withData(data(contents.data(), first, first.state().get()))
                .withCases(cases);
    }

    private List<Datum> data(List<Datum> stated, Case answer, FlowState state) {
        Set<String> derived = new HashSet<>();
        steps(answer).forEach(step -> derived.add(step.symbol()));
        List<Datum> data = new ArrayList<>();
        boolean placed = false;
        for (Datum datum : stated) {
            boolean isGradient = datum.symbol().equals(Property.GRADIENT.symbol());
            if (!placed && (isGradient || datum.label().equals(Labels.LAW))) {
                data.addAll(headData(answer, state));
                placed = true;
            }
            if (datum.symbol().equals(Property.VISCOSITY.symbol())) {
                temperature.ifPresent(value -> data.add(Datum.of(Parameters.TEMPERATURE, value, "T")));
                dynamicViscosity.ifPresent(value -> data.add(Datum.of(Parameters.DYNAMIC_VISCOSITY, value, "μ")));
            }
            if (!derived.contains(datum.symbol())) {
                data.add(datum);
            }
        }
        return data;
    }

    private List<Datum> headData(Case answer, FlowState state) {
        List<Datum> data = new ArrayList<>();
        ends.ifPresent(given -> {
            data.addAll(DesignChapters.levels(given));
            if (isPressed(given)) {
                data.add(Datum.of(SharedParameters.UPSTREAM_PRESSURE, given.upstreamPressure(), "p₁"));
                data.add(Datum.of(SharedParameters.DOWNSTREAM_PRESSURE, given.downstreamPressure(), "p₂"));
            }
        });
        headLoss.ifPresent(
                head -> data.add(Datum.ofLevel(Labels.HEAD_LOSS, head).withSymbol("ΔH")));
        line.ifPresent(pipe -> {
            if (hasHead(answer) && ends.isEmpty() && headLoss.isEmpty()) {
                Text label = Text.of(
                        "head lost per length, fittings included", "perte de charge totale par unité de longueur");
                data.add(Datum.of(label, Quantity.GRADIENT.of(head(state) / pipe.length()))
                        .withSymbol("J₀"));
            }
            data.add(Datum.ofLevel(Parameters.LENGTH.label(), pipe.length()).withSymbol("L"));
            if (hasFittings()) {
                data.add(Datum.of(SharedParameters.MINOR_LOSS, pipe.minorLoss(), "ΣK"));
            }
        });
        return data;
    }

    private static boolean isPressed(Ends given) {
        return given.upstreamPressure() != 0 || given.downstreamPressure() != 0;
    }

    private List<Step> steps(Case answer) {
        FlowState state = answer.state().orElseThrow();
        Fluid fluid = state.fluid();
        PropertyRecorder recorder = new PropertyRecorder().given("g", fluid.gravity());
        boolean needsDensity = ends.filter(Premises::isPressed).isPresent();
        if (needsDensity) {
            density(recorder, fluid);
        }
        line.ifPresent(pipe -> recorder.given("L", pipe.length()).given("ΣK", pipe.minorLoss()));
        writeHead(recorder, answer, state);
        if (givesGradient(answer)) {
            writeGradient(recorder, state);
        }
        density(recorder, fluid);
        if (dynamicViscosity.isPresent()) {
            recorder.given("μ", dynamicViscosity.getAsDouble()).step(Property.VISCOSITY, "{μ}/{ρ}", fluid.viscosity());
        } else if (temperature.isPresent()) {
            recorder.quote("ν", ofWater(Property.VISCOSITY.label()), Quantity.VISCOSITY.of(fluid.viscosity()));
        }
        return recorder.take();
    }

    private void density(PropertyRecorder recorder, Fluid fluid) {
        if (temperature.isPresent() && Fluid.waterAt(temperature.getAsDouble()).density() == fluid.density()) {
            recorder.quote("ρ", ofWater(Parameters.DENSITY.label()), Quantity.DENSITY.of(fluid.density()));
        }
        recorder.given("ρ", fluid.density());
    }

    private static Text ofWater(Text property) {
        return Text.of("{0} of water at the temperature T", "{0} de l’eau à la température T")
                .with(property);
    }

    private void writeHead(PropertyRecorder recorder, Case answer, FlowState state) {
        if (ends.isPresent()) {
            Ends given = ends.get();
            recorder.given("z₁", given.upstreamLevel()).given("z₂", given.downstreamLevel());
            recorder.given("p₁", given.upstreamPressure()).given("p₂", given.downstreamPressure());
            String formula = isPressed(given) ? "{z₁} − {z₂} + ({p₁} − {p₂})/({ρ}·{g})" : "{z₁} − {z₂}";
            recorder.step("ΔH", HEAD, formula, Quantity.LENGTH.of(head(state)));
        } else if (headLoss.isPresent()) {
            recorder.given("ΔH", head(state));
        } else if (hasHead(answer)) {
            recorder.given("J₀", head(state) / recorder.value("L"))
                    .step("ΔH", HEAD, "{J₀}·{L}", Quantity.LENGTH.of(head(state)));
        }
    }

    private void writeGradient(PropertyRecorder recorder, FlowState state) {
        if (!hasFittings()) {
            recorder.step(Property.GRADIENT, "{ΔH}/{L}", state.gradient());
            return;
        }
        Text label = Text.of(
                "{0}, found numerically so that the wall and the fittings, at the velocity V, take the whole head",
                "{0}, par résolution numérique pour que la paroi et les singularités, à la vitesse V, dissipent toute la charge");
        recorder.root(Sought.of(Property.GRADIENT, state.gradient()), label, "J·L + ΣK·V²/(2·g) = ΔH", "L", "ΣK", "ΔH");
    }
}
