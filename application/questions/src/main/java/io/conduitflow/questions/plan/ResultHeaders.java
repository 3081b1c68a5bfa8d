package io.conduitflow.questions.plan;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.report.Property;
import io.conduitflow.tables.column.Column;
import io.conduitflow.tables.column.ResultFinder;
import io.conduitflow.units.notation.ColumnUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises the headers that {@code batch} wrote: results, then a status and a message. One for each table. */
final class ResultHeaders implements ResultFinder {
    private static final Set<String> STATUSES = Set.of("ok", "warning", "no-answer", "error", "");
    private static final String SCALE = "scale";

    private final Vocabulary vocabulary;
    private final Map<String, Column> byKey = new LinkedHashMap<>();
    private boolean anchored;

    /** A header as results have it: a key, {@code _result} if that was taken, and a unit. */
    private record Key(String name, String unit) {
        private static final Pattern FORM = Pattern.compile("([a-z][a-z0-9_]*?)(?:_result(?:_\\d+)?)?(?: \\((.+)\\))?");

        static @Nullable Key of(String header) {
            Matcher parts = FORM.matcher(header);
            return parts.matches() ? new Key(parts.group(1), parts.group(2) == null ? "" : parts.group(2)) : null;
        }
    }

    ResultHeaders(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Returns the columns that were found, by their keys. */
    Map<String, Column> columns() {
        return byKey;
    }

    /** Tells whether a result may as well be the last of the author's own columns, under the very same header. */
    boolean mayBeInput(Option option) {
        return !anchored || option.owner() == Option.Owner.SHAPE;
    }

    @Override
    public Map<Integer, Column> find(List<String> headers, List<String> firstRow) {
        Map<Integer, Column> found = new HashMap<>();
        int status = headers.size() - 2;
        while (status > 0 && !isStatus(headers, firstRow, status)) {
            status--;
        }
        if (status <= 0) {
            return found;
        }
        int law = lawBefore(headers, status);
        anchored = law >= 0;
        for (int index = status + 1; index >= 0; index--) {
            Key key = Key.of(headers.get(index));
            if (key == null || byKey.containsKey(key.name())) {
                break;
            }
            boolean sure = index >= status || (anchored && index >= law);
            if (!sure && !(anchored ? leads(key, index) : isKnown(key))) {
                break;
            }
            Option option = option(key);
            boolean number = option != null && option.kind() == Option.Kind.NUMBER;
            Column column = Column.of(key.name(), option != null && number ? option.quantity() : null);
            byKey.put(key.name(), column);
            found.put(index, column);
        }
        if (found.size() == 2) {
            // With no result before them, a status and a message are the author's own.
            byKey.clear();
            found.clear();
        }
        return found;
    }

    private static boolean isStatus(List<String> headers, List<String> firstRow, int index) {
        return headers.get(index).startsWith("status")
                && new Key("status", "").equals(Key.of(headers.get(index)))
                && new Key("message", "").equals(Key.of(headers.get(index + 1)))
                && STATUSES.contains(firstRow.get(index));
    }

    /** The usual results of a flow hold {@code law} and then {@code regime}, so all from there on is ours. −1 if not. */
    private static int lawBefore(List<String> headers, int status) {
        boolean regime = false;
        for (int index = status - 1; index >= 0; index--) {
            Key key = Key.of(headers.get(index));
            if (key == null || key.name().equals(Fields.LAW.key())) {
                return key != null && regime ? index : -1;
            }
            regime |= key.name().equals(Fields.REGIME.key());
        }
        return -1;
    }

    /** Only a label, dimensions and a scale are written before the law. */
    private boolean leads(Key key, int index) {
        Option option = option(key);
        return (option != null && option.owner() == Option.Owner.SHAPE && isKnown(key))
                || key.name().equals(SCALE)
                || (key.name().equals(Fields.LABEL.key()) && index > 0 && byKey.containsKey(Options.FLOW.name()));
    }

    private boolean isKnown(Key key) {
        Option option = option(key);
        if (option != null && option.kind() == Option.Kind.NUMBER) {
            return !key.name().equals(Options.SLOPE) && isResult(option) && hasOurUnit(key, option.quantity());
        }
        Set<String> words = new HashSet<>();
        for (Field field : List.of(Fields.LAW, Fields.METHOD, Fields.PRESSURISED, Fields.REGIME, Fields.DEVIATION)) {
            words.add(field.key());
        }
        for (Property property : Property.values()) {
            if (property.key().equals(key.name())) {
                return hasOurUnit(key, property.quantity());
            }
        }
        return words.contains(key.name())
                || key.name().equals(Fields.FLOW_PER_BARREL.key())
                || key.name().equals(SCALE)
                || key.name().startsWith("selected_")
                || key.name().startsWith("uncertainty_");
    }

    private static boolean isResult(Option option) {
        for (Property property : Property.values()) {
            if (property.key().equals(Spelling.key(option.name()))) {
                return true;
            }
        }
        return option.owner() != Option.Owner.CONDUIT
                || option.equals(Options.HEAD_LOSS)
                || option.equals(Options.BARRELS);
    }

    private static boolean hasOurUnit(Key key, Quantity quantity) {
        return key.unit().equals(ColumnUnit.of(quantity, false).symbol())
                || key.unit().equals(ColumnUnit.of(quantity, true).symbol());
    }

    private @Nullable Option option(Key key) {
        return vocabulary.find(Spelling.canonical(key.name()));
    }
}
