package io.conduitflow.report;

import io.conduitflow.core.Measure;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.TextStyle;
import io.conduitflow.core.method.Step;
import io.conduitflow.report.wording.Digits;
import io.conduitflow.report.wording.Words;
import io.conduitflow.units.notation.TextUnit;
import io.conduitflow.units.notation.Unit;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the parts of steps. Results have six figures and the numbers put in have eight, so that a reader who redoes a
 * line gets the printed result.
 *
 * @param style the reader's language, and the units that a result is repeated in
 */
record StepLines(Style style) implements TextStyle {
    private static final int RESULT_FIGURES = 6;
    private static final int WORKING_FIGURES = 8;

    @Override
    public String language() {
        return style.language();
    }

    @Override
    public String format(Measure measure) {
        return style.localised(Digits.trimmed(measure.value(), WORKING_FIGURES));
    }

    boolean isEquation(Step step) {
        return formula(step).contains("=");
    }

    String formula(Step step) {
        return step.formula().render(this);
    }

    /** Returns the formula with its numbers; nothing where that would repeat the formula or the result. */
    String substitution(Step step) {
        String numbers = step.substitution().render(this);
        return numbers.equals(formula(step)) || numbers.equals(format(step.result())) ? "" : numbers;
    }

    /** Returns what two steps have in common if they would be printed alike. */
    String identity(Step step) {
        return step.symbol() + formula(step) + substitution(step);
    }

    /** Returns the result in SI, as later formulas take it, and then in US units if the reader wants those. */
    String result(Measure result) {
        String si = new TextUnit(result.quantity().unit(), Unit.SI).after(number(result));
        if (!style.usesUsUnits() || style.unit(result).unit().isSi() || result.quantity() == Quantity.RATIO) {
            return si;
        }
        return si + " (" + (result.quantity() == Quantity.LENGTH ? style.level(result.value()) : style.result(result))
                + ")";
    }

    String number(Measure result) {
        double value = result.value();
        String trimmed = Digits.trimmed(value, RESULT_FIGURES);
        return style.localised(
                trimmed.equals(Digits.trimmed(value, 12)) ? trimmed : Digits.rounded(value, RESULT_FIGURES));
    }

    /** Tells whether a step is shown in full: of a table of iterates, only the first round is. */
    static boolean isShown(Step step) {
        return step.round() <= 1;
    }

    /** Tells whether a step is the last of a run of iterates, after which their table stands. */
    static boolean endsIterates(List<Step> steps, int index) {
        int round = steps.get(index).round();
        return round > 0 && (index + 1 == steps.size() || steps.get(index + 1).round() < round);
    }

    /** Returns the table of the iterates that end at a step, headings first. */
    List<List<String>> iterates(List<Step> steps, int last) {
        int first = last;
        while (first > 0 && steps.get(first - 1).round() > 0 && !endsIterates(steps, first - 1)) {
            first--;
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(new ArrayList<>(List.of(style.heading(Words.ROUND))));
        int round = 0;
        for (Step step : steps.subList(first, last + 1)) {
            if (step.round() != round) {
                round = step.round();
                rows.add(new ArrayList<>(List.of(Integer.toString(round))));
            }
            if (rows.size() == 2) {
                String unit = step.result().quantity().unit();
                rows.get(0).add(unit.isEmpty() ? step.symbol() : step.symbol() + " (" + unit + ")");
            }
            rows.get(rows.size() - 1).add(number(step.result()));
        }
        return rows;
    }
}
