package io.conduitflow.tables;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.tables.column.Renaming;
import io.conduitflow.tables.column.ResultFinder;
import io.conduitflow.units.number.DecimalMark;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the user may say about a table that it does not say itself.
 *
 * @param sheet the name or number of a workbook's sheet; null for the first
 * @param decimal the decimal mark; null to settle it from the table
 * @param encoding the encoding of a text file; null to detect it
 * @param passThrough the headers, between commas, that are not to be read; null for none
 * @param renamings the headers that are read as others
 * @param sharesRenamings whether a renaming that names no header is left for another table, and not refused
 * @param results finds the columns that an earlier run added; null if none are looked for
 */
public record TableOptions(
        @Nullable String sheet,
        @Nullable DecimalMark decimal,
        @Nullable Charset encoding,
        @Nullable String passThrough,
        List<Renaming> renamings,
        boolean sharesRenamings,
        @Nullable ResultFinder results) {
    /**
     * Reads the values of {@code --sheet}, {@code --decimal}, {@code --encoding} and {@code --pass-through}, each null
     * if it was not given.
     *
     * @throws InvalidInputException if the mark or the encoding is unknown
     */
    public static TableOptions of(
            @Nullable String sheet, @Nullable String decimal, @Nullable String encoding, @Nullable String passThrough) {
        return new TableOptions(
                sheet,
                decimal == null ? null : mark(decimal),
                encoding == null ? null : charset(encoding),
                passThrough,
                List.of(),
                false,
                null);
    }

    /** Returns these options with the values of {@code --read-as}. */
    public TableOptions readingAs(List<Renaming> values, boolean shared) {
        return new TableOptions(sheet, decimal, encoding, passThrough, values, shared, results);
    }

    /** Returns these options for a table that may be the output of an earlier run. */
    public TableOptions finding(ResultFinder finder, boolean shared) {
        return new TableOptions(sheet, decimal, encoding, passThrough, renamings, shared, finder);
    }

    private static DecimalMark mark(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "point", "." -> DecimalMark.POINT;
            case "comma", ",", "virgule" -> DecimalMark.COMMA;
            default ->
                throw new InvalidInputException(
                        "decimal",
                        Text.of(
                                        "--decimal must be point or comma, not “{0}”",
                                        "--decimal doit valoir point ou comma, et non « {0} »")
                                .with(Excerpt.of(name)));
        };
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new InvalidInputException(
                    "encoding",
                    Text.of(
                                    "--encoding must be a name such as utf-8, windows-1250 or cp850, not “{0}”",
                                    "--encoding doit être un nom comme utf-8, windows-1250 ou cp850, et non « {0} »")
                            .with(Excerpt.of(name)));
        }
    }
}
