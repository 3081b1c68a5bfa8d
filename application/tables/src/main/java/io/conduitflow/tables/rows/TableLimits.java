package io.conduitflow.tables.rows;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import java.util.ArrayList;
import java.util.List;

/** The sizes past which a table is refused. Together they keep the reader within a 64 MB heap. */
public final class TableLimits {
    public static final int CELL_BYTES = 100_000;
    public static final int ROW_BYTES = 1_000_000;
    public static final int COLUMNS = 4096;
    public static final int TITLE_ROWS = 100;
    public static final long WORKBOOK_BYTES = 2_000_000_000;
    public static final int SHARED_TEXT_BYTES = 24_000_000;

    /** What Excel and LibreOffice hold in a sheet. */
    public static final int SHEET_ROWS = 1_048_576;

    public static final int SHEET_CELL_CHARACTERS = 32_767;

    private static final int FORMATS_IN_USE = 1000;
    private static final int WORKBOOK_ITEMS = 70_000;
    private static final int NAMES_LISTED = 40;

    private TableLimits() {}

    /** Shortens a list of headers or sheets to what a message can show. */
    public static List<String> listed(List<String> names) {
        List<String> shown = new ArrayList<>();
        for (String name : names.subList(0, Math.min(names.size(), NAMES_LISTED))) {
            shown.add(Excerpt.of(name));
        }
        if (names.size() > shown.size()) {
            shown.add("…");
        }
        return shown;
    }

    public static TableException longCell(long line) {
        return new TableException(Text.of(
                        "line {0} has a cell longer than the limit of {1} bytes, or a quote that is never closed",
                        "la ligne {0} a une cellule plus longue que la limite de {1} octets, ou un guillemet jamais refermé")
                .with(line, CELL_BYTES));
    }

    public static TableException longRow(long line) {
        return new TableException(Text.of(
                        "line {0} is longer than the limit of {1} bytes",
                        "la ligne {0} dépasse la limite de {1} octets")
                .with(line, ROW_BYTES));
    }

    public static TableException wideRow(long line) {
        return new TableException(Text.of(
                        "line {0} has more than the limit of {1} columns",
                        "la ligne {0} dépasse la limite de {1} colonnes")
                .with(line, COLUMNS));
    }

    /** Starts the refusal of a table with no header, whose header may lie past the rows that were searched. */
    public static Text manyTitles(Text refusal) {
        return Text.of(
                        "within the limit of {0} rows above the header, {1}",
                        "dans la limite de {0} lignes au-dessus de l’en-tête, {1}")
                .with(TITLE_ROWS, refusal);
    }

    public static TableException largeWorkbook() {
        return new TableException(Text.of(
                        "the workbook unpacks to more than the limit of {0} MB; save the sheet as CSV",
                        "le classeur décompressé dépasse la limite de {0} Mo ; enregistrez la feuille en CSV")
                .with(WORKBOOK_BYTES / 1_000_000));
    }

    public static TableException muchText() {
        return new TableException(Text.of(
                        "the workbook holds more than the limit of {0} MB of distinct text; save the sheet as CSV",
                        "le classeur dépasse la limite de {0} Mo de textes distincts ; enregistrez la feuille en CSV")
                .with(SHARED_TEXT_BYTES / 1_000_000));
    }

    public static void requireFewItems(int count) throws TableException {
        if (count > WORKBOOK_ITEMS) {
            throw manyItems();
        }
    }

    public static void requireFewFormats(int count) throws TableException {
        if (count > FORMATS_IN_USE) {
            throw new TableException(Text.of(
                            "the sheet uses more than the limit of {0} number formats; save it as CSV",
                            "la feuille dépasse la limite de {0} formats de nombre ; enregistrez-la en CSV")
                    .with(FORMATS_IN_USE));
        }
    }

    public static void requireRoomForRow(int row) {
        if (row > SHEET_ROWS) {
            throw noRoom(Text.of(
                            "the results need more than the {0} rows of a sheet",
                            "les résultats dépassent les {0} lignes d’une feuille")
                    .with(SHEET_ROWS));
        }
    }

    /** A workbook is written only if it could be read back. */
    public static void requireRoomForBytes(long size) {
        if (size > WORKBOOK_BYTES) {
            throw noRoom(Text.of(
                            "the workbook would unpack to more than the limit of {0} MB",
                            "le classeur décompressé dépasserait la limite de {0} Mo")
                    .with(WORKBOOK_BYTES / 1_000_000));
        }
    }

    public static void requireRoomForText(String cell, long line) {
        if (cell.length() > SHEET_CELL_CHARACTERS) {
            throw noRoom(Text.of(
                            "line {0} has a text longer than the {1} characters of a workbook’s cell",
                            "la ligne {0} a un texte plus long que les {1} caractères d’une cellule de classeur")
                    .with(line, SHEET_CELL_CHARACTERS));
        }
    }

    private static InvalidInputException noRoom(Text reason) {
        return new InvalidInputException(
                "output",
                Text.of(
                                "{0}, so nothing was written; a .csv file has no such limit",
                                "{0} : rien n’a été écrit ; un fichier .csv n’a pas cette limite")
                        .with(reason));
    }

    public static TableException manyItems() {
        return new TableException(Text.of(
                        "the workbook has more than the limit of {0} parts, formats or merged ranges; save the sheet as CSV",
                        "le classeur dépasse la limite de {0} parties, formats ou plages fusionnées ; enregistrez la feuille en CSV")
                .with(WORKBOOK_ITEMS));
    }
}
