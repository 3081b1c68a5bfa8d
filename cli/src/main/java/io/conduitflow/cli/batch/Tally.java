package io.conduitflow.cli.batch;

import io.conduitflow.cli.command.Invocation;
import io.conduitflow.cli.input.Option;
import io.conduitflow.core.Text;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** What one thread's rows came to, or all of them together. Its size does not grow with theirs. */
final class Tally {
    private static final int FAILURES_SHOWN = 10;
    private static final int MOST_ASSUMPTIONS = 40;

    private final NavigableMap<Long, Text> firstFailures = new TreeMap<>();
    private final Map<Text, Long> assumptions = new LinkedHashMap<>();
    private final Set<Option> idleOptions = new LinkedHashSet<>();
    private List<Text> lastAssumptions = List.of();
    private long rows;
    private long warned;
    private long failed;

    void count(long line, Verdict verdict) {
        rows++;
        Text failure = verdict.failure();
        if (failure != null) {
            failed++;
            if (firstFailures.size() < FAILURES_SHOWN) {
                firstFailures.put(line, failure);
            }
        } else if (!verdict.answer().warnings().isEmpty()) {
            warned++;
        }
        List<Text> assumed = verdict.answer().assumptions();
        if (!isSame(assumed, lastAssumptions)) {
            lastAssumptions = assumed;
            for (int i = 0; i < assumed.size() && assumptions.size() < MOST_ASSUMPTIONS; i++) {
                // Its place by line, then within the line, is the same whichever thread meets it.
                assumptions.putIfAbsent(assumed.get(i), line * MOST_ASSUMPTIONS + i);
            }
        }
    }

    /** Returns the total of several threads' tallies, with the options that none of them used. */
    static Tally sum(List<Tally> parts, Set<Option> idleOptions) {
        Tally total = new Tally();
        total.idleOptions.addAll(idleOptions);
        for (Tally part : parts) {
            total.rows += part.rows;
            total.warned += part.warned;
            total.failed += part.failed;
            total.firstFailures.putAll(part.firstFailures);
            part.assumptions.forEach((text, place) -> total.assumptions.merge(text, place, Math::min));
        }
        return total;
    }

    boolean hasFailures() {
        return failed > 0;
    }

    void report(Invocation invocation) {
        firstFailures.entrySet().stream()
                .limit(FAILURES_SHOWN)
                .forEach(failure -> invocation.tell(Verdict.onLine(failure.getKey(), failure.getValue())));
        if (failed > FAILURES_SHOWN) {
            invocation.tell(Text.of(
                            "… and {0} more, each with its reason in the output",
                            "… et {0} de plus, chacune avec sa raison dans le résultat")
                    .with(failed - FAILURES_SHOWN));
        }
        if (failed == 0 && rows > 0 && !idleOptions.isEmpty()) {
            invocation.warn(
                    Text.of("no row used {0}", "aucune ligne n’a utilisé {0}").with(List.copyOf(idleOptions)));
        }
        if (!assumptions.isEmpty()) {
            List<Text> inOrder = assumptions.keySet().stream()
                    .sorted(Comparator.comparing(assumptions::get))
                    .limit(MOST_ASSUMPTIONS)
                    .toList();
            invocation.tell(Text.of("Assumed where not given: {0}", "Hypothèses, à défaut d’indication : {0}")
                    .with(inOrder));
        }
        Text warnings = warned == 0
                ? Text.of("")
                : Text.of(" ({0} with warnings)", " (dont {0} avec avertissement)")
                        .with(warned);
        invocation.tell(Text.of("Rows: {0} solved{1}, {2} failed.", "Lignes résolues : {0}{1} ; en échec : {2}.")
                .with(rows - failed, warnings, failed));
    }

    /** Most assumptions are constants, so identity spares nearly every row a comparison of texts. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(List<Text> some, List<Text> others) {
        boolean same = some.size() == others.size();
        for (int i = 0; same && i < some.size(); i++) {
            same = some.get(i) == others.get(i);
        }
        return same;
    }
}
