package io.conduitflow.report.page;

import io.conduitflow.core.resource.Resources;

/** The CSS of the page: the width of A4 on screen, and numbered pages in print. */
public final class PageStyle {
    private static final int LONGEST_HEADER = 64;

    private PageStyle() {}

    /** Returns the CSS, with the two ends of the header of every page but the first. */
    public static String withHeader(String left, String right) {
        return "@page { @top-left { content: " + quoted(left) + " } @top-right { content: " + quoted(right) + " } }\n"
                + Resources.text(PageStyle.class.getResourceAsStream("page.css"));
    }

    /** Only letters and digits stand for themselves, so that no text can end the string or the style element. */
    private static String quoted(String text) {
        StringBuilder out = new StringBuilder("\"");
        text.codePoints().limit(LONGEST_HEADER).forEach(point -> {
            if (Character.isLetterOrDigit(point) || point == ' ') {
                out.appendCodePoint(point);
            } else {
                out.append('\\').append(Integer.toHexString(point)).append(' ');
            }
        });
        return out + (text.codePointCount(0, text.length()) > LONGEST_HEADER ? "…\"" : "\"");
    }
}
