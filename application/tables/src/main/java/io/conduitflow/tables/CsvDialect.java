package io.conduitflow.tables;

import io.conduitflow.units.number.DecimalMark;

/**
 * How a CSV file is written.
 *
 * @param separator the ASCII character between cells
 * @param decimal the mark in numbers
 * @param crlf whether lines end as on Windows
 */
public record CsvDialect(char separator, DecimalMark decimal, boolean crlf) {
    /** Commas, decimal points and line feeds. */
    public static final CsvDialect PLAIN = new CsvDialect(',', DecimalMark.POINT, false);

    /** The character that tells a spreadsheet that a file is UTF-8, when it comes first. */
    public static final String BYTE_ORDER_MARK = "\uFEFF";
}
