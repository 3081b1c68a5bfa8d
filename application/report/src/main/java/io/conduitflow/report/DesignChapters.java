package io.conduitflow.report;

import io.conduitflow.core.Measure;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.design.Barrels;
import io.conduitflow.design.Criteria;
import io.conduitflow.design.Ends;
import io.conduitflow.design.Material;
import io.conduitflow.design.Pipeline;
import io.conduitflow.design.Selection;
import io.conduitflow.design.Uncertainty;
import io.conduitflow.report.text.Labels;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.shared.SharedParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Words what a design adds to a note: the material, the real size, the energy balance and the uncertainty. */
final class DesignChapters {
    private static final Text SOURCE = Text.of("source");
    private static final Text TOTAL_FLOW = Text.of("flow of all barrels", "débit de l’ensemble des conduites");

    private DesignChapters() {}

    static DesignChapter material(Material material, FrictionLaw law) {
        Material.Value value = material.valueFor(law);
        Parameter parameter = value.parameter();
        List<Datum> data = new ArrayList<>();
        data.add(Datum.of(Text.of("wall", "paroi"), material.description()));
        if (material.isNew()) {
            data.add(Datum.of(Text.of("condition", "état"), Text.of("new and clean", "neuf et propre")));
        }
        data.add(Datum.of(parameter, value.usual()));
        if (value.range().lower() < value.range().upper()) {
            data.add(Datum.of(
                    Text.of("usual range", "plage usuelle"), value.range().describe(parameter.quantity())));
        }
        data.add(Datum.of(SOURCE, value.source()));
        return new DesignChapter(Text.of("material", "matériau"), data, List.of(), List.of());
    }

    /** The real size becomes one more answer, and takes over the pictures: it is the one that will be built. */
    static Contents withSelected(Contents contents, Selection selection) {
        Solution solution = selection.solution();
        Text name = Text.of("{0}").with(selection.size().name());
        List<Case> cases = new ArrayList<>();
        contents.cases()
                .forEach(each -> cases.add(each.labelledAtLeast(Text.of("computed size", "dimension calculée"))));
        List<Datum> answer =
                new ArrayList<>(List.of(Datum.of(Text.of("catalogue size", "dimension commerciale"), name)));
        answer.add(Sought.of(solution).datum());
        answer.add(Datum.ofResult(Property.VELOCITY, solution.state().velocity()));
        Case selected = new Case(
                Optional.of(Labels.SELECTED_SIZE),
                answer,
                FlowContents.results(solution),
                Working.of(solution, true),
                Optional.of(solution));
        cases.add(selected);
        return contents.withCases(cases)
                .withWarnings(selection.warnings())
                .withPictures(FlowContents.pictures(List.of(solution), List.of(name)));
    }

    private static Text checkedAt(Selection selection) {
        if (selection.solution().problem().unknown() != Unknown.GRADIENT) {
            return Text.of("at the normal depth", "à la profondeur normale");
        }
        return selection.state().isPressurised()
                ? Text.of("under pressure", "en charge")
                : Text.of("at the given depth or fill", "à la profondeur ou au taux de remplissage donné");
    }

    static DesignChapter selection(Selection selection) {
        Criteria criteria = selection.criteria();
        List<Datum> data = new ArrayList<>();
        data.add(Datum.of(Text.of("catalogue"), selection.catalogue().description()));
        data.add(Datum.of(SOURCE, selection.catalogue().source()));
        criteria.minVelocity().ifPresent(limit -> data.add(Datum.of(SharedParameters.MIN_VELOCITY, limit, "")));
        criteria.maxVelocity().ifPresent(limit -> data.add(Datum.of(SharedParameters.MAX_VELOCITY, limit, "")));
        criteria.minShear().ifPresent(limit -> data.add(Datum.of(SharedParameters.MIN_SHEAR, limit, "")));
        criteria.minSize().ifPresent(limit -> data.add(Datum.of(SharedParameters.MIN_SIZE, limit, "")));
        criteria.lowFlow().ifPresent(flow -> data.add(Datum.of(SharedParameters.LOW_FLOW, flow, "")));
        data.add(Datum.of(Text.of("limits checked", "limites vérifiées"), checkedAt(selection)));
        data.add(Datum.of(
                Labels.SELECTED_SIZE, Text.of("{0}").with(selection.size().name())));
        selection.atLowFlow().ifPresent(low -> data.addAll(atLowFlow(low)));
        selection.reasons().forEach(reason -> data.add(Datum.of(Text.of("ruled out", "écarté"), reason)));
        return new DesignChapter(
                Text.of("choice of a real size", "choix d’une dimension commerciale"), data, List.of(), List.of());
    }

    private static List<Datum> atLowFlow(FlowState state) {
        List<Datum> data = new ArrayList<>();
        for (Property property : List.of(Property.DEPTH, Property.VELOCITY, Property.SHEAR_STRESS)) {
            data.add(Datum.ofResult(
                    Labels.AT_LOW_FLOW.with(property.label()),
                    property.quantity().of(property.in(state).orElseThrow())));
        }
        return data;
    }

    static Contents withTotals(Contents contents, Barrels barrels, List<Double> shares) {
        List<Case> cases = new ArrayList<>(contents.cases());
        for (int i = 0; i < Math.min(shares.size(), cases.size()); i++) {
            Datum total = Datum.ofResult(TOTAL_FLOW, Quantity.FLOW.of(barrels.total(shares.get(i))));
            cases.set(i, cases.get(i).withAnswer(total));
        }
        return contents.withCases(cases).withDatum(Datum.of(SharedParameters.BARRELS, barrels.count(), "N"));
    }

    static DesignChapter barrels(Barrels barrels, List<Double> shares) {
        PropertyRecorder recorder = new PropertyRecorder().given("N", barrels.count());
        for (double share : shares.stream().distinct().toList()) {
            recorder.given("Q", share).step("Qt", TOTAL_FLOW, "{N}·{Q}", Quantity.FLOW.of(barrels.total(share)));
        }
        Text remark = Text.of(
                "the barrels are equal and share the flow equally. Q and every other figure of this note are those of one barrel.",
                "les conduites sont identiques et se partagent également le débit. Q et toutes les autres valeurs de cette note sont celles d’une seule conduite.");
        return new DesignChapter(
                Text.of("barrels", "conduites en parallèle"), List.of(), recorder.take(), List.of(remark));
    }

    static List<Datum> levels(Ends ends) {
        return List.of(
                Datum.ofLevel(SharedParameters.UPSTREAM_LEVEL.label(), ends.upstreamLevel())
                        .withSymbol("z₁"),
                Datum.ofLevel(SharedParameters.DOWNSTREAM_LEVEL.label(), ends.downstreamLevel())
                        .withSymbol("z₂"));
    }

    /** Takes the symbol of the whole loss, which is not ΔH where that is the head available. */
    static DesignChapter balance(Pipeline line, Case answer, FlowState state, String whole) {
        PropertyRecorder recorder = new PropertyRecorder()
                .given("J", state.gradient())
                .given("L", line.length())
                .given("ΣK", line.minorLoss());
        recorder.given("V", state.velocity()).given("g", state.fluid().gravity());
        Measure total = Quantity.LENGTH.of(line.headLoss(state));
        if (line.minorLoss() > 0) {
            recorder.step("hf", Labels.FRICTION_LOSS, "{J}·{L}", Quantity.LENGTH.of(line.frictionLoss(state)));
            recorder.step(
                    "hm", Labels.MINOR_HEAD_LOSS, "{ΣK}·{V}²/(2·{g})", Quantity.LENGTH.of(line.minorHeadLoss(state)));
            recorder.step(whole, Labels.HEAD_LOSS, "{hf} + {hm}", total);
        } else {
            recorder.step(whole, Labels.HEAD_LOSS, "{J}·{L}", total);
        }
        return new DesignChapter(
                answer.qualify(Text.of("energy balance", "bilan d’énergie")), List.of(), recorder.take(), List.of());
    }

    /** Takes the levels, and the pressure at one end or at neither. */
    static DesignChapter pressures(
            Pipeline line, FlowState state, Ends levels, OptionalDouble upstream, OptionalDouble downstream) {
        List<Datum> data = new ArrayList<>(levels(levels));
        double drop = line.pressureDrop(state, levels.upstreamLevel() - levels.downstreamLevel());
        PropertyRecorder recorder = new PropertyRecorder()
                .given("z₁", levels.upstreamLevel())
                .given("z₂", levels.downstreamLevel())
                .given("ΔH", line.headLoss(state))
                .given("ρ", state.fluid().density())
                .given("g", state.fluid().gravity());
        recorder.step("Δp", Labels.PRESSURE_DROP, "{ρ}·{g}·({ΔH} − ({z₁} − {z₂}))", Quantity.PRESSURE.of(drop));
        upstream.ifPresent(known -> {
            data.add(Datum.of(SharedParameters.UPSTREAM_PRESSURE, known, "p₁"));
            Text label = SharedParameters.DOWNSTREAM_PRESSURE.label();
            recorder.given("p₁", known).step("p₂", label, "{p₁} − {Δp}", Quantity.PRESSURE.of(known - drop));
        });
        downstream.ifPresent(known -> {
            data.add(Datum.of(SharedParameters.DOWNSTREAM_PRESSURE, known, "p₂"));
            Text label = SharedParameters.UPSTREAM_PRESSURE.label();
            recorder.given("p₂", known).step("p₁", label, "{p₂} + {Δp}", Quantity.PRESSURE.of(known + drop));
        });
        return new DesignChapter(
                Text.of("pressures at the ends", "pressions aux extrémités"), data, recorder.take(), List.of());
    }

    /** Adds the head loss to the answer where the unknown is the gradient. */
    static Case withHeadLoss(Pipeline line, Case answer) {
        return answer.solution()
                .filter(solution -> solution.problem().unknown() == Unknown.GRADIENT)
                .map(solution -> answer.withAnswer(Datum.ofLevel(Labels.HEAD_LOSS, line.headLoss(solution.state()))))
                .orElse(answer);
    }

    static Datum worstCase(Uncertainty uncertainty) {
        return Datum.ofMargin(Labels.WORST_CASE, uncertainty.worstCase());
    }

    static DesignChapter uncertainty(Uncertainty uncertainty, Case answer) {
        List<Datum> data = new ArrayList<>();
        for (Uncertainty.Term term : uncertainty.terms()) {
            Text label = Text.of("effect of {0}", "effet : {0}");
            data.add(Datum.ofMargin(label.with(term.error().describe()), term.share()));
        }
        data.add(worstCase(uncertainty));
        uncertainty.trueWorstCase().ifPresent(change -> data.add(Datum.ofMargin(Labels.TRUE_WORST_CASE, change)));
        data.add(Datum.ofMargin(Labels.RSS, uncertainty.rss()));
        Text remark = Text.of(
                "each effect is the relative change in the answer, |∂ln y/∂ln x|·Δx/x. The worst case adds them; the root sum of squares takes the errors as independent.",
                "chaque effet est la variation relative du résultat, |∂ln y/∂ln x|·Δx/x. L’incertitude maximale en est la somme ; la somme quadratique suppose les erreurs indépendantes.");
        return new DesignChapter(
                answer.qualify(Text.of("uncertainty", "incertitude")), data, List.of(), List.of(remark));
    }
}
