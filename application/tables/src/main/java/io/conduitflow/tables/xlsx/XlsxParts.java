package io.conduitflow.tables.xlsx;

import io.conduitflow.core.resource.Resources;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The XML that surrounds the rows of a workbook that is written. */
public final class XlsxParts {
    public static final int HEADER_STYLE = 1;

    /** The style that keeps a text from turning into a formula or a number when its cell is edited. */
    public static final int QUOTED_STYLE = 2;

    /** The style of the first of the input's distinct number formats, which the others follow. */
    public static final int FIRST_COPIED_STYLE = 3;

    static final String PROLOGUE = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    static final String SHEET_END = "</sheetData></worksheet>";

    private static final int FIRST_CUSTOM_FORMAT = 164;
    private static final String SHEET = "<sheet name=\"%s\" sheetId=\"%s\" r:id=\"rId%s\"/>";
    private static final String COLUMN = "<col min=\"%s\" max=\"%s\" width=\"%s\" customWidth=\"1\"/>";
    private static final String FORMATS = "<numFmts count=\"%s\">%s</numFmts>";
    private static final String FORMAT = "<numFmt numFmtId=\"%s\" formatCode=\"%s\"/>";
    private static final String COPIED_STYLE =
            "<xf numFmtId=\"%s\" fontId=\"0\" fillId=\"0\" borderId=\"0\" xfId=\"0\" applyNumberFormat=\"1\"/>";

    private XlsxParts() {}

    /** Returns, by name, all the parts but the sheets. */
    static Map<String, String> beforeSheets(List<String> sheetNames, Styles styles) {
        StringBuilder types = new StringBuilder();
        StringBuilder sheets = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int number = 1; number <= sheetNames.size(); number++) {
            types.append(filled("sheet-type.xml", number));
            sheets.append(SHEET.formatted(escape(sheetNames.get(number - 1)), number, number));
            links.append(filled("link.xml", number, "worksheet", sheetPath(number)));
        }
        links.append(filled("link.xml", sheetNames.size() + 1, "styles", "styles.xml"));

        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("[Content_Types].xml", filled("content-types.xml", types));
        parts.put("_rels/.rels", filled("links.xml", filled("link.xml", 1, "officeDocument", "xl/workbook.xml")));
        parts.put("xl/workbook.xml", filled("workbook.xml", styles.countsFrom1904(), sheets));
        parts.put("xl/_rels/workbook.xml.rels", filled("links.xml", links));
        parts.put("xl/styles.xml", styleSheet(styles.distinct()));
        return parts;
    }

    /** Returns where a sheet lies in the folder {@code xl}. Sheets are numbered from 1. */
    static String sheetPath(int number) {
        return "worksheets/sheet" + number + ".xml";
    }

    /** Returns what precedes a sheet's first row. */
    static String sheetStart(List<Integer> widths) {
        StringBuilder columns = new StringBuilder();
        for (int column = 1; column <= widths.size(); column++) {
            columns.append(COLUMN.formatted(column, column, widths.get(column - 1)));
        }
        return filled("sheet-start.xml", columns);
    }

    /** Returns a text as XML, with {@code _x0001_} for what XML cannot hold; the reverse of reading it. */
    public static String escape(String text) {
        StringBuilder xml = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            switch (character) {
                case '&' -> xml.append("&amp;");
                case '<' -> xml.append("&lt;");
                case '>' -> xml.append("&gt;");
                case '"' -> xml.append("&quot;");
                case '\t', '\n', '\r' ->
                    xml.append("&#").append((int) character).append(';');
                default -> {
                    if (character < ' ' || character >= 0xFFFE || (character == '_' && looksEscaped(text, i))) {
                        xml.append("_x")
                                .append(HexFormat.of().withUpperCase().toHexDigits(character))
                                .append('_');
                    } else {
                        xml.append(character);
                    }
                }
            }
        }
        return xml.toString();
    }

    private static boolean looksEscaped(String text, int at) {
        int end = at + "_x000D".length();
        return text.startsWith("_x", at)
                && end < text.length()
                && text.substring(at + 2, end).chars().allMatch(HexFormat::isHexDigit);
    }

    private static String styleSheet(List<Styles.Declared> formats) {
        StringBuilder codes = new StringBuilder();
        StringBuilder styles = new StringBuilder();
        int custom = 0;
        for (Styles.Declared format : formats) {
            int id = format.builtIn() < FIRST_CUSTOM_FORMAT ? format.builtIn() : 0;
            if (!format.code().isEmpty()) {
                id = FIRST_CUSTOM_FORMAT + custom++;
                codes.append(FORMAT.formatted(id, escape(format.code())));
            }
            styles.append(COPIED_STYLE.formatted(id));
        }
        String customFormats = custom == 0 ? "" : FORMATS.formatted(custom, codes);
        return filled("styles.xml", customFormats, FIRST_COPIED_STYLE + formats.size(), styles);
    }

    /** Returns a resource on one line and without its comments, with a value in place of each {@code %s}. */
    private static String filled(String resource, Object... values) {
        StringBuilder xml = new StringBuilder();
        for (String line : Resources.lines(XlsxParts.class.getResourceAsStream(resource))) {
            if (!line.strip().startsWith("<!--")) {
                xml.append(line.strip());
            }
        }
        return xml.toString().formatted(values);
    }
}
