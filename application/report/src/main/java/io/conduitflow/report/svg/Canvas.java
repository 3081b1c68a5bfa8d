package io.conduitflow.report.svg;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** An SVG of fixed width that is written from the top down. It uses no ids or styles, so any number share a page. */
public final class Canvas {
    /** The width of every picture, in pixels. */
    public static final double WIDTH = 680;

    /** The blank border. */
    public static final double MARGIN = 14;

    private static final double LINE_SPACING = 1.4;

    private final StringBuilder body = new StringBuilder();
    private final String title;
    private final String language;
    private double cursor = MARGIN;

    /** Which point of a text stands at its position. */
    public enum Anchor {
        /** Its first letter. */
        START,
        /** Its centre. */
        MIDDLE,
        /** Its last letter. */
        END
    }

    /** Starts a picture with its title and a line under it. */
    public Canvas(String language, String title, String subtitle) {
        this.language = language;
        this.title = title;
        paragraph(MARGIN, title, Font.TITLE);
        paragraph(MARGIN, subtitle, Font.PLAIN.in(Pen.GREY));
    }

    /** Returns the top of the part that is still blank. */
    public double cursor() {
        return cursor;
    }

    /** Takes a band of the picture. */
    public void advance(double height) {
        cursor += height;
    }

    /** Writes a text at the cursor, on as many lines as it needs. */
    public void paragraph(double left, String text, Font font) {
        for (String line : font.wrap(text, WIDTH - MARGIN - left)) {
            text(left, cursor + font.size(), line, font, Anchor.START);
            cursor += LINE_SPACING * font.size();
        }
    }

    /** Writes a text on a baseline. */
    public void text(double x, double y, String text, Font font, Anchor anchor) {
        writeText("x=\"" + number(x) + "\" y=\"" + number(y) + "\"", text, font, anchor);
    }

    /** Writes a text that reads upward, centred on a point of its baseline. */
    public void uprightText(double x, double y, String text, Font font) {
        writeText(
                "transform=\"translate(" + number(x) + " " + number(y) + ") rotate(-90)\"", text, font, Anchor.MIDDLE);
    }

    private void writeText(String position, String text, Font font, Anchor anchor) {
        body.append("<text ").append(position);
        attribute("font-size", number(font.size()));
        attribute("fill", font.colour());
        attribute("text-anchor", anchor.name().toLowerCase(Locale.ROOT));
        if (font.bold()) {
            attribute("font-weight", "bold");
        }
        body.append('>').append(Markup.escape(text)).append("</text>\n");
    }

    /** Draws a straight line. */
    public void line(double x1, double y1, double x2, double y2, Pen pen) {
        curve(List.of(new Pixel(x1, y1), new Pixel(x2, y2)), pen);
    }

    /** Draws a line through points. */
    public void curve(List<Pixel> points, Pen pen) {
        stroke(points, "", pen);
    }

    /** Draws a line through points and back to the first. */
    public void loop(List<Pixel> points, Pen pen) {
        stroke(points, "Z", pen);
    }

    private void stroke(List<Pixel> points, String ending, Pen pen) {
        if (points.size() < 2) {
            return;
        }
        openPath(points, ending, "none");
        attribute("stroke", pen.colour());
        attribute("stroke-width", number(pen.width()));
        if (!pen.dashes().isEmpty()) {
            attribute("stroke-dasharray", pen.dashes());
        }
        body.append("/>\n");
    }

    /** Fills a polygon. */
    public void fill(List<Pixel> points, String colour) {
        if (points.size() > 2) {
            openPath(points, "Z", colour);
            body.append("/>\n");
        }
    }

    /** Returns the corners of a rectangle. */
    public static List<Pixel> box(double left, double top, double right, double bottom) {
        return List.of(new Pixel(left, top), new Pixel(right, top), new Pixel(right, bottom), new Pixel(left, bottom));
    }

    private void openPath(List<Pixel> points, String ending, String fill) {
        StringBuilder path = new StringBuilder();
        String last = "";
        for (Pixel point : points) {
            String place = number(point.x()) + " " + number(point.y());
            if (!place.equals(last)) {
                path.append(last.isEmpty() ? 'M' : 'L').append(place);
            }
            last = place;
        }
        body.append("<path");
        attribute("d", path + ending);
        attribute("fill", fill);
    }

    private void attribute(String name, String value) {
        body.append(' ').append(name).append("=\"").append(value).append('"');
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(10 * value), 1)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Returns the finished picture, as high as what was written. */
    public String finish() {
        String width = number(WIDTH);
        String height = number(Math.ceil(cursor + MARGIN));
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height + "\" role=\"img\" xml:lang=\"" + language
                + "\" font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\" stroke-linejoin=\"round\">\n"
                + "<title>" + Markup.escape(title) + "</title>\n"
                + "<rect width=\"" + width + "\" height=\"" + height + "\" fill=\"" + Pen.WHITE + "\"/>\n"
                + body + "</svg>\n";
    }
}
