package io.conduitflow.questions.result;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.tables.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What is wrong at one place of a table.
 *
 * @param column the header over the cell; empty if the fault is of the whole row
 */
public record Fault(Location location, String column, Text reason) {
    /** Carries faults as the cause of a refusal, since that class is final and public. */
    private static final class Listed extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient List<Fault> faults;

        Listed(List<Fault> faults) {
            super(null, null, false, false);
            this.faults = List.copyOf(faults);
        }
    }

    /** Returns the one refusal of some faults. It gives each a line, but one that several rows share only one. */
    public static InvalidInputException refusal(String parameter, List<Fault> faults) {
        Map<List<Text>, List<Fault>> alike = new LinkedHashMap<>();
        for (Fault fault : faults) {
            alike.computeIfAbsent(List.of(fault.location().file(), fault.reason()), any -> new ArrayList<>())
                    .add(fault);
        }
        List<Text> lines = alike.values().stream().map(Fault::describe).toList();
        Text message = lines.get(0);
        if (lines.size() > 1) {
            message = Text.of("{0} faults:{1}", "{0} erreurs :{1}").with(faults.size(), listed(lines));
        }
        InvalidInputException refusal = new InvalidInputException(parameter, message);
        refusal.initCause(new Listed(faults));
        return refusal;
    }

    /** Joins by halves, since a text is rendered by recursion and a long list would run out of stack. */
    private static Text listed(List<Text> lines) {
        int half = lines.size() / 2;
        return half == 0
                ? Text.of("\n  {0}").with(lines.get(0))
                : Text.of("{0}{1}").with(listed(lines.subList(0, half)), listed(lines.subList(half, lines.size())));
    }

    private static Text describe(List<Fault> alike) {
        Text first = alike.get(0).location().before(alike.get(0).reason());
        List<String> lines = alike.stream()
                .skip(1)
                .map(fault -> String.valueOf(fault.location().line()))
                .toList();
        if (lines.isEmpty()) {
            return first;
        }
        Text likewise = lines.size() == 1
                ? Text.of("{0} (likewise on line {1})", "{0} (de même à la ligne {1})")
                : Text.of("{0} (likewise on lines {1})", "{0} (de même aux lignes {1})");
        return likewise.with(first, Table.listed(lines));
    }

    /** Returns the faults that a refusal lists; none if it is not that of a table's rows. */
    static List<Fault> in(InvalidInputException refusal) {
        return refusal.getCause() instanceof Listed listed ? listed.faults : List.of();
    }
}
