package io.conduitflow.tables.header;

import io.conduitflow.core.spelling.Folding;
import io.conduitflow.tables.column.Column;
import io.conduitflow.tables.column.Column.Naming;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells from its words which column an unread header may have been meant for. */
final class Lookalikes {
    private static final int LONGEST_PHRASE = 4;

    private final String header;
    private final Set<String> phrases = new HashSet<>();

    Lookalikes(String header) {
        this.header = header;
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int cut = 1; cut <= Math.min(header.length(), HeadingReader.LONGEST); cut++) {
            boolean beforeDigit = cut < header.length()
                    && Character.isLetter(header.charAt(cut - 1))
                    && Character.isDigit(header.charAt(cut));
            if (beforeDigit || HeadingReader.endsWord(header, cut)) {
                words.add(Folding.fold(header.substring(start, cut)));
                start = cut;
            }
        }
        for (int first = 0; first < words.size(); first++) {
            for (int end = first + 1; end <= Math.min(first + LONGEST_PHRASE, words.size()); end++) {
                phrases.add(String.join("", words.subList(first, end)));
            }
        }
    }

    /** Returns the column that has the header as a hint, or else one of its words; null if there is none. */
    @Nullable
    Column among(List<Column> columns) {
        for (Column column : columns) {
            for (String hint : column.names(Naming.HINT)) {
                if (Heading.isNamed(header, hint)) {
                    return column;
                }
            }
        }
        for (Column column : columns) {
            if (hasPhrase(column.names(Naming.WORD)) && !rulesOut(column)) {
                return column;
            }
        }
        return null;
    }

    /** Tells whether a word shows that the header is about something else, as "cover" does in "Cover depth". */
    boolean rulesOut(Column column) {
        return hasPhrase(column.names(Naming.UNRELATED));
    }

    private boolean hasPhrase(List<String> names) {
        for (String name : names) {
            if (phrases.contains(Folding.fold(name))) {
                return true;
            }
        }
        return false;
    }
}
