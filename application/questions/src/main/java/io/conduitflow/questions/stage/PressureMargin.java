package io.conduitflow.questions.stage;

import io.conduitflow.core.Outcome;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.design.InputError;
import io.conduitflow.design.Uncertainty;
import io.conduitflow.questions.read.EndsReader;
import io.conduitflow.questions.result.Draft;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.text.Labels;
import java.util.List;
import java.util.Map;

/** The uncertainty of an end pressure that was found. It is an amount, since a gauge pressure may well be zero. */
record PressureMargin(Field pressure, Field worstCase, Field rss) {
    /** In Pa. Shares are taken of at least this much, which keeps the model's answer away from zero. */
    private static final double LEAST_SCALE = 1e5;

    /** Returns the margins of those end pressures that are among some fields. */
    static List<PressureMargin> among(List<Field> fields) {
        return EndsReader.PRESSURES.stream()
                .map(Fields::of)
                .filter(fields::contains)
                .map(PressureMargin::of)
                .toList();
    }

    private static PressureMargin of(Field pressure) {
        return new PressureMargin(
                pressure, amount(pressure, "worst_case", Labels.WORST_CASE), amount(pressure, "rss", Labels.RSS));
    }

    private static Field amount(Field pressure, String key, Text label) {
        String name = pressure.key() + "_" + key;
        return Field.number(
                        "uncertainty-" + name,
                        Quantity.PRESSURE,
                        Text.of("{0}: {1}", "{0} : {1}").with(pressure.label(), label))
                .keyed("uncertainty", name)
                .onRequest();
    }

    /** Returns a draft of one result with this margin, given the pressure at any inputs. */
    Draft addedTo(Draft draft, Uncertainty.Model model, Map<String, Double> inputs, List<InputError> errors) {
        Result result = draft.results().get(0);
        double found = result.number(pressure);
        double scale = Math.max(LEAST_SCALE, Math.abs(found));
        Outcome<Uncertainty> outcome = Uncertainty.of(
                moved -> model.answers(moved).map(all -> List.of(all.get(0) - found + scale)), inputs, scale, errors);
        if (outcome.whyNot().isPresent()) {
            return draft;
        }
        double worst = scale * outcome.orThrow().worstCase();
        return draft.amended(
                List.of(result.with(worstCase, worst)
                        .with(rss, scale * outcome.orThrow().rss())),
                note -> note.withAnswer(0, worstCase.label(), Quantity.PRESSURE.of(worst)));
    }
}
