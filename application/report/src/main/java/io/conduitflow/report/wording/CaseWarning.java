package io.conduitflow.report.wording;

import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import java.util.List;
import java.util.Optional;

/**
 * A warning in a note.
 *
 * @param label names the answer that it concerns, where the note has several
 */
public record CaseWarning(Optional<Text> label, Warning warning) {
    public static List<CaseWarning> unlabelled(List<Warning> warnings) {
        return warnings.stream()
                .map(warning -> new CaseWarning(Optional.empty(), warning))
                .toList();
    }

    public Text message() {
        return label.map(name -> Text.of("{0}: {1}", "{0} : {1}").with(name, warning.message()))
                .orElse(warning.message());
    }
}
