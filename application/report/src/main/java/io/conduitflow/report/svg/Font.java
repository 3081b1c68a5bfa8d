package io.conduitflow.report.svg;

import java.util.ArrayList;
import java.util.List;

/**
 * Helvetica, or a face with the same widths, at one size and in one colour.
 *
 * @param size in pixels
 * @param colour as in CSS
 * @param bold whether it is bold
 */
public record Font(double size, String colour, boolean bold) {
    /** For titles. */
    public static final Font TITLE = new Font(15, Pen.INK, true);

    /** For legends and the names of axes. */
    public static final Font PLAIN = new Font(12, Pen.INK, false);

    /** For ticks and remarks. */
    public static final Font SMALL = new Font(11, Pen.GREY, false);

    /** Returns this font in another colour. */
    public Font in(String other) {
        return new Font(size, other, bold);
    }

    /** Returns a generous estimate of a text's width, since the reader's font is not known. */
    public double width(String text) {
        return text.codePoints().mapToDouble(Font::ems).sum() * size * (bold ? 1.1 : 1);
    }

    private static double ems(int point) {
        if (" .,:;!/()-'’fijlrtI".indexOf(point) >= 0) {
            return 0.33;
        }
        if ("mwMW%@—∞".indexOf(point) >= 0 || point >= 0x2E80) {
            return 1;
        }
        return Character.isUpperCase(point) || point == '&' ? 0.76 : 0.58;
    }

    /** Breaks a text into lines no wider than a limit, at spaces where it can. */
    List<String> wrap(String text, double limit) {
        List<String> lines = new ArrayList<>();
        String rest = text.strip();
        while (!rest.isEmpty()) {
            int end = fit(rest, limit);
            int space = rest.lastIndexOf(' ', end);
            int cut = end < rest.length() && space > 0 ? space : end;
            lines.add(rest.substring(0, cut));
            rest = rest.substring(cut).strip();
        }
        return lines;
    }

    private int fit(String text, double limit) {
        int end = text.offsetByCodePoints(0, 1);
        while (end < text.length() && width(text.substring(0, text.offsetByCodePoints(end, 1))) <= limit) {
            end = text.offsetByCodePoints(end, 1);
        }
        return end;
    }
}
