package io.conduitflow.report.svg;

/** Makes any text safe inside SVG and HTML. */
public final class Markup {
    private Markup() {}

    /** Escapes a text for an element or a quoted attribute. A character that XML forbids becomes U+FFFD. */
    public static String escape(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(point -> {
            switch (point) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&#39;");
                default -> out.appendCodePoint(isAllowed(point) ? point : 0xFFFD);
            }
        });
        return out.toString();
    }

    private static boolean isAllowed(int point) {
        if (point < ' ') {
            return point == '\n' || point == '\t';
        }
        return point != 0xFFFE && point != 0xFFFF && Character.getType(point) != Character.SURROGATE;
    }
}
