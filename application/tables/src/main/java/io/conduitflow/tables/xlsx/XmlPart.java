package io.conduitflow.tables.xlsx;

import io.conduitflow.tables.rows.Encodings;
import io.conduitflow.tables.rows.TableException;
import io.conduitflow.tables.rows.TableLimits;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One XML part of a workbook, read as a stream in bounded memory, with no DTD and no external entity. */
final class XmlPart implements Closeable {
    private static final int DEEPEST = 100;
    private static final int MOST_NAMES = 5000;

    private final Metered input;
    private final XMLStreamReader xml;
    private final Set<String> names = new HashSet<>();
    private int depth;

    /** The parser holds a tag or a comment whole, so this stops it from reading far without giving an event. */
    private static final class Metered extends FilterReader {
        private int sinceEvent;

        Metered(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            int count = in.read(target, offset, length);
            sinceEvent += count;
            if (sinceEvent > TableLimits.ROW_BYTES) {
                throw TableException.damagedWorkbook();
            }
            return count;
        }
    }

    XmlPart(InputStream raw) throws IOException {
        // Decoding here keeps the parser from printing its own complaints on the standard error.
        byte[] head = raw.readNBytes(3);
        Charset marked = Encodings.marked(head);
        int skipped = StandardCharsets.UTF_8.equals(marked) ? head.length : 0;
        InputStream in = new SequenceInputStream(new ByteArrayInputStream(head, skipped, head.length - skipped), raw);
        input = new Metered(new InputStreamReader(in, marked == null ? StandardCharsets.UTF_8 : marked));
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Later JDKs count each &amp; against these limits. With no DTD, no entity can expand.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        try {
            xml = factory.createXMLStreamReader(input);
        } catch (XMLStreamException malformed) {
            throw TableException.damagedWorkbook();
        }
    }

    /** Returns how many elements are open. */
    int depth() {
        return depth;
    }

    /** Moves to the next element inside the one that was open at a depth, and tells whether there is one. */
    boolean nextWithin(int parentDepth) throws TableException {
        while (true) {
            int event = nextEvent();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_DOCUMENT || depth < parentDepth) {
                return false;
            }
        }
    }

    /** Moves to the next element of a name, anywhere further on, and tells whether there is one. */
    boolean next(String name) throws TableException {
        while (nextWithin(0)) {
            if (is(name)) {
                return true;
            }
        }
        return false;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** Returns an attribute of the current element; empty if it has none such. */
    String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    /** Returns an attribute that is a count or an index, or a fallback if it is absent. */
    int index(String name, int fallback) throws TableException {
        String value = attribute(name);
        return value.isEmpty() ? fallback : parseIndex(value);
    }

    static int parseIndex(String text) throws TableException {
        try {
            int index = Integer.parseInt(text.strip());
            if (index < 0) {
                throw TableException.damagedWorkbook();
            }
            return index;
        } catch (NumberFormatException malformed) {
            throw TableException.damagedWorkbook();
        }
    }

    /** Reads the current element to its end and returns its text, cut just past the limit of a cell. */
    String text() throws TableException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            if (nextEvent() != XMLStreamConstants.COMMENT && xml.hasText() && text.length() <= TableLimits.CELL_BYTES) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
        return text.toString();
    }

    /** Reads a string made of runs, without its phonetic guides, cut just past the limit of a cell. */
    String richText() throws TableException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; nextWithin(own); ) {
            if (is("rPh")) {
                text();
            } else if (is("t") && text.length() <= TableLimits.CELL_BYTES) {
                text.append(text());
            }
        }
        return unescape(text.toString());
    }

    /** Decodes the form {@code _x000D_}, in which a workbook writes the characters that XML cannot hold. */
    static String unescape(String text) {
        int length = "_x000D_".length();
        StringBuilder plain = new StringBuilder();
        int copied = 0;
        for (int at = text.indexOf("_x"); at >= 0 && at + length <= text.length(); at = text.indexOf("_x", at + 1)) {
            String code = text.substring(at + 2, at + length - 1);
            if (at >= copied
                    && text.charAt(at + length - 1) == '_'
                    && code.chars().allMatch(HexFormat::isHexDigit)) {
                plain.append(text, copied, at).append((char) HexFormat.fromHexDigits(code));
                copied = at + length;
            }
        }
        return copied == 0 ? text : plain.append(text, copied, text.length()).toString();
    }

    @Override
    public void close() throws IOException {
        input.close();
    }

    private int nextEvent() throws TableException {
        int event;
        try {
            event = xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
        } catch (XMLStreamException | RuntimeException malformed) {
            throw TableException.damagedWorkbook();
        }
        input.sinceEvent = 0;
        if (event == XMLStreamConstants.START_ELEMENT) {
            depth++;
            countNames();
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
            names.add(xml.getPITarget());
        }
        if (event == XMLStreamConstants.DTD || depth > DEEPEST || names.size() > MOST_NAMES) {
            throw TableException.damagedWorkbook();
        }
        return event;
    }

    /** The parser keeps every name that it meets, so their number is bounded to bound its memory. */
    private void countNames() {
        names.add(xml.getLocalName());
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            names.add(xml.getAttributeLocalName(i));
        }
        for (int i = 0; i < xml.getNamespaceCount(); i++) {
            names.add(xml.getNamespacePrefix(i));
            names.add(xml.getNamespaceURI(i));
        }
    }
}
