package io.conduitflow.tables.xlsx;

import io.conduitflow.tables.rows.TableException;
import io.conduitflow.tables.rows.TableLimits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The number formats of a workbook's cell styles. */
public final class Styles {
    private static final String GENERAL = "General";

    /** A format as a workbook declares it. A built-in one has a number, and no code of its own. */
    record Declared(int builtIn, String code) {}

    private final boolean countsFrom1904;
    private final List<Declared> distinct = new ArrayList<>(List.of(new Declared(0, "")));
    private final List<Integer> ofCellStyles = new ArrayList<>();
    private final Map<Integer, CellFormat> inUse = new HashMap<>();

    /** Creates the styles of a workbook that declares none. */
    public Styles(boolean countsFrom1904) {
        this.countsFrom1904 = countsFrom1904;
    }

    void read(XmlPart xml) throws TableException {
        Map<Integer, String> codes = new HashMap<>();
        Map<Declared, Integer> places = new HashMap<>(Map.of(distinct.get(0), 0));
        while (xml.nextWithin(0)) {
            if (xml.is("numFmt")) {
                String code = xml.attribute("formatCode");
                codes.putIfAbsent(
                        xml.index("numFmtId", 0),
                        code.substring(0, Math.min(code.length(), FormatParser.LONGEST_CODE + 1)));
                TableLimits.requireFewItems(codes.size());
            } else if (xml.is("cellXfs")) {
                for (int depth = xml.depth(); xml.nextWithin(depth); ) {
                    if (xml.is("xf")) {
                        int id = xml.index("numFmtId", 0);
                        String code = codes.getOrDefault(id, "");
                        addCellStyle(new Declared(code.isEmpty() ? id : 0, code), places);
                    }
                }
            }
        }
    }

    /** Returns a cell style's format. It is parsed on first use, since a workbook may declare thousands in vain. */
    CellFormat format(int cellStyle) throws TableException {
        int place = cellStyle < ofCellStyles.size() ? ofCellStyles.get(cellStyle) : 0;
        CellFormat format = inUse.get(place);
        if (format == null) {
            Declared declared = distinct.get(place);
            String code = declared.code().isEmpty() ? builtIn(declared.builtIn()) : declared.code();
            format = new CellFormat(place, code, countsFrom1904);
            inUse.put(place, format);
            TableLimits.requireFewFormats(inUse.size());
        }
        return format;
    }

    List<Declared> distinct() {
        return distinct;
    }

    boolean countsFrom1904() {
        return countsFrom1904;
    }

    private void addCellStyle(Declared format, Map<Declared, Integer> places) throws TableException {
        if (places.putIfAbsent(format, distinct.size()) == null) {
            distinct.add(format);
        }
        ofCellStyles.add(places.get(format));
        TableLimits.requireFewItems(ofCellStyles.size());
    }

    /** From 27 to 36 and from 50 to 58 come East Asian dates, and from 59 on Thai numbers and dates. */
    private static String builtIn(int id) {
        if ((id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || (id >= 71 && id <= 81)) {
            return "yyyy-mm-dd";
        }
        return switch (id) {
            case 2, 4, 39, 40, 60, 62 -> "0.00";
            case 9, 67 -> "0%";
            case 10, 68 -> "0.00%";
            default -> GENERAL;
        };
    }
}
