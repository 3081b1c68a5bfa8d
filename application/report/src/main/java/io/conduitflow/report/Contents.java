package io.conduitflow.report;

import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.report.shared.Lists;
import io.conduitflow.report.wording.CaseWarning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a note says about the question itself.
 *
 * @param subject what was asked, in a few words
 * @param data the givens
 * @param assumptions what the calculation takes for granted
 * @param cases the answers
 * @param warnings the reasons to doubt them
 * @param pictures writers of SVG
 */
record Contents(
        Text subject,
        List<Datum> data,
        List<Text> assumptions,
        List<Case> cases,
        List<CaseWarning> warnings,
        List<Function<Style, String>> pictures) {
    Contents withDatum(Datum more) {
        return new Contents(subject, Lists.plus(data, more), assumptions, cases, warnings, pictures);
    }

    Contents withData(List<Datum> others) {
        return new Contents(subject, others, assumptions, cases, warnings, pictures);
    }

    Contents withAssumption(Text more) {
        return new Contents(subject, data, Lists.plus(assumptions, more), cases, warnings, pictures);
    }

    Contents withCases(List<Case> others) {
        return new Contents(subject, data, assumptions, others, warnings, pictures);
    }

    /** A warning that the note already holds, perhaps under its answer's label, is not repeated. */
    Contents withWarnings(List<Warning> more) {
        List<CaseWarning> all = new ArrayList<>(warnings);
        for (Warning warning : more) {
            if (all.stream().noneMatch(known -> known.warning().equals(warning))) {
                all.add(new CaseWarning(Optional.empty(), warning));
            }
        }
        return new Contents(subject, data, assumptions, cases, List.copyOf(all), pictures);
    }

    Contents withoutWarnings() {
        return new Contents(subject, data, assumptions, cases, List.of(), pictures);
    }

    Contents withPictures(List<Function<Style, String>> others) {
        return new Contents(subject, data, assumptions, cases, warnings, others);
    }
}
