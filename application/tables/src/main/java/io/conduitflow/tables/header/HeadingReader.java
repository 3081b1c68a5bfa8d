package io.conduitflow.tables.header;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.spelling.Folding;
import io.conduitflow.core.spelling.NamePattern;
import io.conduitflow.tables.column.Column;
import io.conduitflow.tables.column.Column.Naming;
import io.conduitflow.tables.column.Renaming;
import io.conduitflow.units.notation.Unit;
import io.conduitflow.units.notation.Units;
import io.conduitflow.units.number.Blanks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the column and the unit that a header cell names. */
public final class HeadingReader {
    static final int LONGEST = 120;
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";

    /** Folded words of English and French. Each heads columns in its own right, so it is never a misspelt name. */
    private static final List<String> ORDINARY_WORDS = List.of("""
            bill borne bruit close core debris debut dept fall ferme file force format formule from full hill \
            joints largest low mill more norme parameter parametre perimeter perimetre perte point pointe porte \
            scope shade share slow strength team temps term vente weight""".split(" "));

    private record Meaning(Column column, Naming naming) {}

    private final Map<String, List<Meaning>> meanings = new LinkedHashMap<>();
    private final Map<String, List<Meaning>> tradeMeanings = new HashMap<>();
    private final List<Column> columns;
    private final List<Renaming> renamings;

    public HeadingReader(List<Column> columns, List<Renaming> renamings) {
        this.columns = columns;
        this.renamings = renamings;
        // Own names are added first, so that no column loses its name to another's alias.
        for (Column column : columns) {
            // A column whose own name is listed as one of the trade must never get a table refused.
            if (!column.names(Naming.TRADE).contains(column.name())) {
                add(List.of(column.name()), column, Naming.ALIAS);
            }
        }
        for (Column column : columns) {
            add(column.names(Naming.ALIAS), column, Naming.ALIAS);
            add(column.names(Naming.SYMBOL), column, Naming.SYMBOL);
            add(column.names(Naming.SYMBOL_WITH_UNIT), column, Naming.SYMBOL_WITH_UNIT);
        }
    }

    private void add(List<String> names, Column column, Naming naming) {
        for (String name : names) {
            String folded = Folding.fold(name);
            if (!folded.isEmpty()) {
                List<Meaning> all = new ArrayList<>(meaningsOf(folded));
                all.add(new Meaning(column, naming));
                meanings.put(folded, all);
            }
        }
    }

    private List<Meaning> meaningsOf(String folded) {
        return meanings.getOrDefault(folded, List.of());
    }

    List<Column> columns() {
        return columns;
    }

    List<Renaming> renamings() {
        return renamings;
    }

    boolean isRenamed(String cell) {
        for (Renaming renaming : renamings) {
            if (Heading.isNamed(cell, renaming.header())) {
                return true;
            }
        }
        return false;
    }

    /** Reads a cell as the longest name that it starts with, followed by a unit or nothing. */
    Heading read(String cell) {
        Heading plain = read(cell, meanings);
        if (cell.isEmpty() || (plain.column() != null && plain.doubt() == null)) {
            return plain;
        }
        Heading trade = read(cell, tradeMeanings());
        if (trade.column() != null && trade.doubt() == null) {
            return trade;
        }
        return isQualified(cell) ? Heading.passedThrough(cell) : plain;
    }

    /** In a header such as "Depth (Out) (ft)" the first bracket is no wrong unit: it names another quantity. */
    private static boolean isQualified(String cell) {
        int closing = cell.indexOf(')');
        return closing >= 0 && cell.indexOf('(', closing) >= 0;
    }

    /** The patterns stand for many names, so they are spelt out only for a table that has an unknown header. */
    private Map<String, List<Meaning>> tradeMeanings() {
        if (tradeMeanings.isEmpty()) {
            for (Column column : columns) {
                for (Naming naming : List.of(
                        Naming.TRADE_IF_MEASURED, Naming.TRADE_UNLESS_FRACTION, Naming.TRADE, Naming.TRADE_WITH_UNIT)) {
                    List<Meaning> meaning = List.of(new Meaning(column, naming));
                    for (String pattern : column.names(naming)) {
                        for (String name : NamePattern.expand(pattern)) {
                            tradeMeanings.putIfAbsent(name, meaning);
                        }
                    }
                }
            }
        }
        return tradeMeanings;
    }

    private Heading read(String cell, Map<String, List<Meaning>> known) {
        String text = withoutQuotes(narrowBrackets(cell));
        Heading doubtful = null;
        for (int cut = text.length() <= LONGEST ? text.length() : 0; cut > 0; cut--) {
            if (!endsWord(text, cut)) {
                continue;
            }
            for (Meaning meaning : known.getOrDefault(Folding.fold(text.substring(0, cut)), List.of())) {
                Heading heading = withSuffix(cell, meaning, text.substring(cut));
                if (heading != null && heading.doubt() == null) {
                    return heading;
                }
                doubtful = doubtful == null ? heading : doubtful;
            }
        }
        return doubtful == null ? Heading.passedThrough(cell) : doubtful;
    }

    /** Returns the column of which a cell looks like a misspelling; null if there is none. */
    @Nullable
    Column nearMiss(String cell) {
        String text = narrowBrackets(cell);
        for (int cut = text.length() <= LONGEST ? text.length() : 0; cut > 0; cut--) {
            Column column = endsWord(text, cut) ? nearest(Folding.fold(text.substring(0, cut))) : null;
            if (column != null && (isBracketed(text.substring(cut)) || isUnitOrNothing(text.substring(cut)))) {
                return column;
            }
        }
        return null;
    }

    /** Returns the column that an unread cell may have been meant for, as "Net mass (kg)" for mass; null if none. */
    public @Nullable Column lookalike(String text) {
        Column suspect = suspect(text);
        for (int cut = 1; suspect == null && cut < Math.min(text.length(), LONGEST); cut++) {
            Heading rest = endsWord(text, cut) ? read(text.substring(cut), meanings) : null;
            if (rest != null && rest.column() != null && rest.unit() != null && !rest.symbolic()) {
                return new Lookalikes(text).rulesOut(rest.column()) ? null : rest.column();
            }
        }
        return suspect;
    }

    /** Returns the column that an unread cell is likely enough to mean for its rows to be in doubt; null if none. */
    public @Nullable Column suspect(String text) {
        Lookalikes words = new Lookalikes(text);
        Column qualified = isQualified(text) ? read(text, meanings).column() : null;
        Column hinted = qualified == null || words.rulesOut(qualified) ? words.among(columns) : qualified;
        if (hinted != null) {
            return hinted;
        }
        for (Meaning meaning : meaningsOf(Folding.fold(text))) {
            if (meaning.naming() == Naming.SYMBOL_WITH_UNIT) {
                return meaning.column();
            }
        }
        return null;
    }

    private @Nullable Column nearest(String folded) {
        if (ORDINARY_WORDS.contains(folded) || meanings.containsKey(folded)) {
            return null;
        }
        for (Map.Entry<String, List<Meaning>> entry : meanings.entrySet()) {
            Meaning meaning = entry.getValue().get(0);
            if (meaning.naming() == Naming.ALIAS && Folding.isNearMiss(folded, entry.getKey())) {
                return meaning.column();
            }
        }
        return null;
    }

    private @Nullable Heading withSuffix(String text, Meaning meaning, String suffix) {
        Column column = meaning.column();
        Quantity quantity = column.quantity();
        boolean symbolic = meaning.naming().isSymbol();
        if (quantity == null) {
            return isBracketed(suffix) || unitText(suffix).isEmpty()
                    ? new Heading(text, column, null, meaning.naming(), null)
                    : null;
        }
        Unit unit = Units.find(unitText(suffix), quantity);
        String rest = unit == null && !symbolic ? withoutSymbol(suffix, column) : suffix;
        String symbol = unitText(rest);
        unit = Units.find(symbol, quantity);
        boolean needsUnit = meaning.naming() == Naming.SYMBOL_WITH_UNIT || meaning.naming() == Naming.TRADE_WITH_UNIT;
        if (unit != null || (symbol.isEmpty() && !needsUnit)) {
            return new Heading(text, column, unit, meaning.naming(), null);
        }
        if (quantity == Quantity.GRADIENT && isOneIn(symbol)) {
            return new Heading(text, column, Unit.ONE_IN, Naming.TRADE, null);
        }
        boolean meantAsUnit = isBracketed(rest) || (symbol.contains("/") && Units.isUnit(symbol));
        return meantAsUnit && !symbolic
                ? new Heading(text, column, null, meaning.naming(), Units.mismatch(symbol, quantity))
                : null;
    }

    /** Drops the column's own symbol from a header such as "Length L (m)". */
    private String withoutSymbol(String suffix, Column column) {
        for (int cut = 1; cut <= suffix.length(); cut++) {
            if (endsWord(suffix, cut)) {
                for (Meaning meaning : meaningsOf(Folding.fold(suffix.substring(0, cut)))) {
                    if (meaning.column().equals(column)) {
                        boolean closes = cut < suffix.length() && CLOSING.indexOf(suffix.charAt(cut)) >= 0;
                        return suffix.substring(closes ? cut + 1 : cut);
                    }
                }
            }
        }
        return suffix;
    }

    /** Tells whether a header's unit says that its numbers are the n of "1 in n". */
    static boolean isOneIn(String symbol) {
        String text = symbol.toLowerCase(Locale.ROOT).replace(" ", "");
        for (String start : List.of("1in", "1/in", "1:", "1/", "1sur", "1pour")) {
            if (text.startsWith(start)
                    && List.of("", "x", "n", "?", "…", "...").contains(text.substring(start.length()))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the unit of a quantity with which any header ends; null if it ends with none. */
    static @Nullable Unit lastUnit(String header, Quantity quantity) {
        String text = narrowBrackets(header);
        for (int cut = 1; cut < Math.min(text.length(), LONGEST); cut++) {
            String symbol = endsWord(text, cut) ? unitText(text.substring(cut)) : "";
            Unit unit = quantity == Quantity.GRADIENT && isOneIn(symbol) ? Unit.ONE_IN : Units.find(symbol, quantity);
            if (unit != null) {
                return unit;
            }
        }
        return null;
    }

    private static boolean isUnitOrNothing(String text) {
        String symbol = unitText(text);
        return symbol.isEmpty() || Units.isUnit(symbol);
    }

    /** Returns the unit in what follows a name, such as {@code [l/s]}, {@code en mm} or {@code _m3_s}; maybe empty. */
    static String unitText(String suffix) {
        String text = trim(suffix, "_-–—,;:/" + CLOSING, ":*.");
        if (isBracketed(text) && CLOSING.indexOf(text.charAt(text.length() - 1)) >= 0) {
            text = trim(text.substring(1, text.length() - 1), "-–—", "");
        }
        text = text.replace("_per_", "/");
        String lower = text.toLowerCase(Locale.ROOT).replace('_', ' ');
        if (lower.startsWith("in ") || lower.startsWith("en ")) {
            text = text.substring("in ".length());
        }
        return lower.equals("si") ? "" : text.replace('_', '/');
    }

    static boolean isBracketed(String suffix) {
        String text = Blanks.strip(suffix);
        return !text.isEmpty() && OPENING.indexOf(text.charAt(0)) >= 0;
    }

    /** East Asian keyboards type brackets and the percent sign in full width, so those are read as the usual ones. */
    private static String narrowBrackets(String text) {
        return text.replace('（', '(').replace('）', ')').replace('％', '%');
    }

    /** The quotes round a symbol, as in Manning's "n", are no marks of inches or feet. */
    private static String withoutQuotes(String text) {
        for (int at = 1; at < text.length() - 1; at++) {
            int quote = "\"'“‘".indexOf(text.charAt(at - 1));
            if (quote >= 0 && Character.isLetter(text.charAt(at)) && text.charAt(at + 1) == "\"'”’".charAt(quote)) {
                return text.substring(0, at - 1) + " " + text.charAt(at) + text.substring(at + 2);
            }
        }
        return text;
    }

    private static String trim(String text, String leading, String trailing) {
        int start = 0;
        int end = text.length();
        while (start < end && (Blanks.isBlank(text.charAt(start)) || leading.indexOf(text.charAt(start)) >= 0)) {
            start++;
        }
        while (end > start && (Blanks.isBlank(text.charAt(end - 1)) || trailing.indexOf(text.charAt(end - 1)) >= 0)) {
            end--;
        }
        return text.substring(start, end);
    }

    static boolean endsWord(String text, int cut) {
        char last = text.charAt(cut - 1);
        if (!isInWord(last)) {
            return false;
        }
        if (cut == text.length()) {
            return true;
        }
        char next = text.charAt(cut);
        return !isInWord(next) || (Character.isLowerCase(last) && Character.isUpperCase(next));
    }

    private static boolean isInWord(char character) {
        return Character.isLetterOrDigit(character)
                || Character.getType(character) == Character.NON_SPACING_MARK
                || character == '⌀';
    }
}
