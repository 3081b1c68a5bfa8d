package io.conduitflow.tables;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Makes and takes apart small workbooks. */
final class Workbooks {
    static final String SHEET = "xl/s1.xml";

    private Workbooks() {}

    /** Returns the parts of a workbook whose first sheet has some XML, and whose cell styles have some formats. */
    static Map<String, String> parts(String sheet, String... formats) {
        StringBuilder codes = new StringBuilder();
        StringBuilder styles = new StringBuilder("<xf numFmtId='0'/>");
        for (int i = 0; i < formats.length; i++) {
            codes.append("<numFmt numFmtId='" + (200 + i) + "' formatCode='" + formats[i] + "'/>");
            styles.append("<xf numFmtId='" + (200 + i) + "'/>");
        }
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("_rels/.rels", "<Relationships>" + link("w", "officeDocument", "xl/book.xml") + "</Relationships>");
        parts.put(
                "xl/book.xml",
                "<workbook xmlns:r='urn:r'><sheets><sheet name='Old' state='hidden' r:id='b'/>"
                        + "<sheet name='Pipes' r:id='a'/><sheet name='Réseau' r:id='b'/></sheets></workbook>");
        parts.put(
                "xl/_rels/book.xml.rels",
                "<Relationships>" + link("a", "worksheet", "s1.xml") + link("b", "worksheet", "/xl/s2.xml")
                        + link("c", "styles", "styles.xml") + link("d", "sharedStrings", "text.xml")
                        + "</Relationships>");
        parts.put("xl/styles.xml", "<s><numFmts>" + codes + "</numFmts><cellXfs>" + styles + "</cellXfs></s>");
        parts.put(SHEET, "<worksheet>" + sheet + "</worksheet>");
        parts.put("xl/s2.xml", "<worksheet>" + row(text("flow")) + row(number("7")) + "</worksheet>");
        return parts;
    }

    static String row(String... cells) {
        return "<row>" + String.join("", cells) + "</row>";
    }

    static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text.replace("&", "&amp;").replace("<", "&lt;") + "</t></is></c>";
    }

    static String number(String stored) {
        return "<c><v>" + stored + "</v></c>";
    }

    static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(Samples.utf8(part.getValue()));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    static Map<String, String> unzip(byte[] workbook) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(workbook))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return parts;
    }

    private static String link(String id, String type, String target) {
        return "<Relationship Id='" + id + "' Type='urn:x/" + type + "' Target='" + target + "'/>";
    }
}
