package io.conduitflow.testsupport;

import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A picture read back by an XML parser, with the box of each label by Helvetica's own widths. */
public record Svg(Element root) {
    /** In thousandths of the size, from the space to the tilde. */
    private static final int[] WIDTHS = {
        278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556,
        556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667,
        556, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556,
        556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722,
        500, 500, 500, 334, 260, 334, 584
    };

    public record Label(String text, double left, double top, double right, double bottom) {
        public boolean overlaps(Label other) {
            return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
        }
    }

    public static Svg parse(String svg) {
        try {
            return new Svg(DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(svg)))
                    .getDocumentElement());
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new AssertionError("not well-formed XML: " + svg, e);
        }
    }

    public double size(String side) {
        return Double.parseDouble(root.getAttribute(side));
    }

    public List<Element> all(String tag) {
        NodeList nodes = root.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    public List<Label> labels() {
        return all("text").stream().map(Svg::label).toList();
    }

    public String words() {
        return labels().stream().map(Label::text).collect(Collectors.joining("\n"));
    }

    /** Returns the numbers in an attribute. */
    public static double[] numbers(String attribute) {
        return Arrays.stream(attribute.split("[^-0-9.]+"))
                .filter(word -> !word.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static Label label(Element element) {
        String text = element.getTextContent().replace('\u00a0', ' ');
        double size = Double.parseDouble(element.getAttribute("font-size"));
        double width = text.chars()
                        .map(letter -> letter <= '~' ? WIDTHS[letter - ' '] : 584)
                        .sum()
                * size
                / 1000
                * (element.hasAttribute("font-weight") ? 1.1 : 1);
        if (element.hasAttribute("transform")) {
            double[] at = numbers(element.getAttribute("transform"));
            return new Label(text, at[0] - 0.8 * size, at[1] - width / 2, at[0] + 0.22 * size, at[1] + width / 2);
        }
        double left = Double.parseDouble(element.getAttribute("x"))
                - width * List.of("start", "middle", "end").indexOf(element.getAttribute("text-anchor")) / 2;
        double baseline = Double.parseDouble(element.getAttribute("y"));
        return new Label(text, left, baseline - 0.8 * size, left + width, baseline + 0.22 * size);
    }

    /** Returns the first path that has an attribute. */
    public Element path(String attribute, String value) {
        return all("path").stream()
                .filter(path -> path.getAttribute(attribute).equals(value))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the width and the height of the first path that has an attribute. */
    public double[] extent(String attribute, String value) {
        double[] path = numbers(path(attribute, value).getAttribute("d"));
        return IntStream.range(0, 2)
                .mapToObj(axis -> IntStream.range(0, path.length / 2)
                        .mapToDouble(i -> path[2 * i + axis])
                        .summaryStatistics())
                .mapToDouble(span -> span.getMax() - span.getMin())
                .toArray();
    }
}
