package io.conduitflow.questions.plan;

import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the warnings and the assumptions of a plan or of one run, each once. Not thread-safe. */
public final class Remarks {
    private List<Text> assumptions = List.of();
    private @Nullable Set<Warning> warnings;
    private List<Warning> amongUsUnits = List.of();

    /** Returns a collector that starts with these remarks. */
    public Remarks copy() {
        Remarks copy = new Remarks();
        copy.assumptions = assumptions;
        copy.warn(warnings());
        return copy;
    }

    public void warn(String code, Text message) {
        warn(List.of(new Warning(code, message)));
    }

    public void warn(List<Warning> more) {
        if (!more.isEmpty()) {
            warnings = warnings == null ? new LinkedHashSet<>() : warnings;
            warnings.addAll(more);
        }
    }

    /** Keeps a plan's warnings for the runs whose numbers show US units. */
    public void warnAmongUsUnits(List<Warning> more) {
        if (!more.isEmpty()) {
            List<Warning> all = new ArrayList<>(amongUsUnits);
            all.addAll(more);
            amongUsUnits = List.copyOf(all);
        }
    }

    public List<Warning> amongUsUnits() {
        return amongUsUnits;
    }

    /** Names a default that was used, as a phrase that follows "Assumed:". */
    public void assume(Text assumption) {
        insert(assumptions.size(), assumption);
    }

    public void assume(List<Text> more) {
        more.forEach(this::assume);
    }

    /** Names a default that bears on how all the others are read. */
    public void assumeFirst(Text assumption) {
        insert(0, assumption);
    }

    private void insert(int index, Text assumption) {
        if (!assumptions.contains(assumption)) {
            List<Text> more = new ArrayList<>(assumptions);
            more.add(index, assumption);
            assumptions = List.copyOf(more);
        }
    }

    public List<Warning> warnings() {
        return warnings == null ? List.of() : List.copyOf(warnings);
    }

    public List<Text> assumptions() {
        return assumptions;
    }
}
