package io.conduitflow.tables.xlsx;

import io.conduitflow.tables.rows.NumberStyle;
import io.conduitflow.tables.xlsx.FormatSection.Condition;
import io.conduitflow.tables.xlsx.FormatSection.Kind;
import io.conduitflow.units.number.DoublePrinter;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cell's number format: what it adds to the meaning of the stored value, and how it shows it. Immutable. */
final class CellFormat implements NumberStyle {
    private static final int LAST_DAY = 2_958_465;
    private static final int SECONDS_IN_DAY = 86_400;

    private final int index;
    private final String code;
    private final boolean countsFrom1904;
    private final List<FormatSection> sections;
    private final @Nullable FormatSection ofText;
    private final boolean onlyRounds;

    CellFormat(int index, String code, boolean countsFrom1904) {
        this.index = index;
        this.code = code;
        this.countsFrom1904 = countsFrom1904;
        List<FormatSection> all = FormatParser.sections(code);
        FormatSection last = all.get(all.size() - 1);
        ofText = last.kind() == Kind.TEXT ? last : null;
        sections = ofText != null || all.size() == 4 ? all.subList(0, all.size() - 1) : all;
        onlyRounds = sections.stream().allMatch(section -> section.onlyRounds() && section.condition() == null);
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public String tellingCode() {
        return onlyRounds ? "" : code;
    }

    /**
     * Writes a stored number as the text that means what the cell shows, with all its digits. Where that is in doubt,
     * the code follows the number, so that it cannot be read as a quantity.
     */
    String meaning(double value) {
        if (onlyRounds) {
            return DoublePrinter.toString(value);
        }
        FormatSection section = sectionFor(value);
        String meaning = null;
        if (section != null) {
            meaning = section.kind() == Kind.DATE ? date(value) : section.meaning(value);
        }
        return meaning == null ? DoublePrinter.toString(value) + " {" + code + "}" : meaning;
    }

    @Override
    public String look(double value, char decimalMark) {
        FormatSection section = sectionFor(value);
        String date = section != null && section.kind() == Kind.DATE ? date(value) : null;
        if (date != null) {
            return date;
        }

        return section == null || (onlyRounds && section.whole().isEmpty() && section.decimals() == 0)
                ? DoublePrinter.toString(value).replace('.', decimalMark)
                : section.look(value, decimalMark);
    }

    /** Returns a cell's text with whatever the format prints round it. */
    String around(String text) {
        return ofText == null || text.isBlank() || (ofText.before() + ofText.after()).isBlank()
                ? text
                : ofText.before() + text + ofText.after();
    }

    /** Without conditions, the sections are for positive numbers, negative ones and zero. */
    private @Nullable FormatSection sectionFor(double value) {
        for (int i = 0; i < sections.size(); i++) {
            FormatSection section = sections.get(i);
            Condition condition = section.condition();
            if (condition == null ? takesByDefault(i, value) : condition.holds(value)) {
                return section;
            }
        }
        return null;
    }

    private boolean takesByDefault(int section, double value) {
        if (section == sections.size() - 1) {
            return true;
        }
        return section == 0 ? value > 0 || (value == 0 && sections.size() == 2) : value < 0;
    }

    private @Nullable String date(double value) {
        if (value < 0 || value > LAST_DAY) {
            return null;
        }
        LocalDate first = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        LocalDateTime time = first.atStartOfDay().plusSeconds(Math.round(value * SECONDS_IN_DAY));
        if (value < 1) {
            return time.toLocalTime() + " h";
        }
        return value % 1 == 0 ? time.toLocalDate().toString() : time.toString();
    }
}
