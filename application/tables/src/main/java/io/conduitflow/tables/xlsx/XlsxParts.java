package io.conduitflow.tables.xlsx;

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

    static final String AFTER_ROWS = "</sheetData></worksheet>";

    private static final int FIRST_CUSTOM_FORMAT = 164;
    private static final String PROLOGUE = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = " xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\"";
    private static final String LINKS = SCHEMAS + "officeDocument/2006/relationships";

    private XlsxParts() {}

    /** Returns the parts by name, the last of which is the start of the sheet. */
    static Map<String, String> beforeRows(String sheetName, List<Integer> widths, Styles styles) {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put(
                "[Content_Types].xml",
                "<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\">"
                        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                        + type("workbook", "sheet.main") + type("styles", "styles")
                        + type("worksheets/sheet1", "worksheet") + "</Types>");
        parts.put("_rels/.rels", links(link(1, "officeDocument", "xl/workbook.xml")));
        parts.put(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r=\"" + LINKS + "\"><workbookPr date1904=\"" + styles.countsFrom1904()
                        + "\"/><bookViews><workbookView/></bookViews><sheets><sheet name=\"" + escape(sheetName)
                        + "\" sheetId=\"1\" r:id=\"rId1\"/></sheets></workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                links(link(1, "worksheet", "worksheets/sheet1.xml") + link(2, "styles", "styles.xml")));
        parts.put("xl/styles.xml", styleSheet(styles.distinct()));
        parts.put("xl/worksheets/sheet1.xml", sheetStart(widths));
        parts.replaceAll((name, xml) -> PROLOGUE + xml);
        return parts;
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

    private static String sheetStart(List<Integer> widths) {
        StringBuilder xml = new StringBuilder("<worksheet" + MAIN + "><sheetViews><sheetView workbookViewId=\"0\">"
                + "<pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" state=\"frozen\"/>"
                + "</sheetView></sheetViews><cols>");
        for (int column = 1; column <= widths.size(); column++) {
            xml.append("<col min=\"" + column + "\" max=\"" + column + "\" width=\"" + widths.get(column - 1)
                    + "\" customWidth=\"1\"/>");
        }
        return xml.append("</cols><sheetData>").toString();
    }

    private static String styleSheet(List<Styles.Declared> formats) {
        StringBuilder codes = new StringBuilder();
        StringBuilder styles = new StringBuilder(
                style(0, 0, "") + style(0, 1, " applyFont=\"1\"") + style(0, 0, " quotePrefix=\"1\""));
        int custom = 0;
        for (Styles.Declared format : formats) {
            int id = format.builtIn() < FIRST_CUSTOM_FORMAT ? format.builtIn() : 0;
            if (!format.code().isEmpty()) {
                id = FIRST_CUSTOM_FORMAT + custom++;
                codes.append("<numFmt numFmtId=\"" + id + "\" formatCode=\"" + escape(format.code()) + "\"/>");
            }
            styles.append(style(id, 0, " applyNumberFormat=\"1\""));
        }
        String font = "<sz val=\"11\"/><name val=\"Calibri\"/></font>";
        return "<styleSheet" + MAIN + ">"
                + (custom == 0 ? "" : list("numFmts", custom, codes))
                + list("fonts", 2, "<font>" + font + "<font><b/>" + font)
                + list("fills", 2, fill("none") + fill("gray125"))
                + list("borders", 1, "<border><left/><right/><top/><bottom/><diagonal/></border>")
                + list("cellStyleXfs", 1, "<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/>")
                + list("cellXfs", FIRST_COPIED_STYLE + formats.size(), styles)
                + list("cellStyles", 1, "<cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/>")
                + "</styleSheet>";
    }

    private static String list(String name, int count, CharSequence items) {
        return "<" + name + " count=\"" + count + "\">" + items + "</" + name + ">";
    }

    private static String style(int format, int font, String more) {
        return "<xf numFmtId=\"" + format + "\" fontId=\"" + font + "\" fillId=\"0\" borderId=\"0\" xfId=\"0\"" + more
                + "/>";
    }

    private static String fill(String pattern) {
        return "<fill><patternFill patternType=\"" + pattern + "\"/></fill>";
    }

    private static String type(String part, String type) {
        return "<Override PartName=\"/xl/" + part + ".xml\" ContentType=\"application/"
                + "vnd.openxmlformats-officedocument.spreadsheetml." + type + "+xml\"/>";
    }

    private static String links(String links) {
        return "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">" + links + "</Relationships>";
    }

    private static String link(int id, String type, String target) {
        return "<Relationship Id=\"rId" + id + "\" Type=\"" + LINKS + "/" + type + "\" Target=\"" + target + "\"/>";
    }
}
