package io.conduitflow.report.page;

import io.conduitflow.report.svg.Markup;
import java.text.Normalizer;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Typesets the numbers, symbols and operators of a formula. */
final class Tokens {
    static final String RAISED = "⁻?[⁰¹²³⁴-⁹]+";
    static final String TIMES_TEN = "\u00a0×\u00a010";

    private static final String MACRON = "\u0304";

    /** The symbols whose second letter is an index, as that of Re is not. */
    private static final Set<String> INDEXED = Set.of("Dh", "Rh", "hc", "hf", "hm", "Jc", "Vf", "xc", "yc");

    private static final Pattern SYMBOL =
            Pattern.compile("(\\p{L})(" + MACRON + ")?([^₀-₉ᵢ-ᵪₐ-ₜ′″*_]*)_?([^′″*]*)(.*)");

    private Tokens() {}

    static MathBox number(String number) {
        int times = number.indexOf(TIMES_TEN);
        if (times < 0) {
            return MathBox.of("<mn>" + number + "</mn>", number.length());
        }
        MathBox power = number("10").raisedTo(raised(number.substring(times + TIMES_TEN.length())));
        return MathBox.of(
                "<mrow><mn>" + number.substring(0, times) + "</mn><mo>×</mo>" + power.markup() + "</mrow>",
                number.length());
    }

    /** Typesets a power that is written in raised digits. */
    static MathBox raised(String digits) {
        return number(lowered(digits));
    }

    static String lowered(String digits) {
        return Normalizer.normalize(digits, Normalizer.Form.NFKC);
    }

    static MathBox symbol(String name) {
        Matcher parts = SYMBOL.matcher(Normalizer.normalize(name, Normalizer.Form.NFD));
        if (!parts.matches()) {
            return MathBox.of(identifier(name), name.length());
        }
        boolean indexed = INDEXED.contains(parts.group(1) + parts.group(3));
        String markup = identifier(parts.group(1) + (indexed || parts.group(2) != null ? "" : parts.group(3)));
        if (parts.group(2) != null) {
            markup = "<mrow class=\"barred\">" + markup + "</mrow>";
        }
        String index = (indexed || parts.group(2) != null ? parts.group(3) : "") + lowered(parts.group(4));
        if (!index.isEmpty()) {
            markup = "<msub>" + markup + "<mtext>" + Markup.escape(index) + "</mtext></msub>";
        }
        if (!parts.group(5).isEmpty()) {
            markup = "<mrow>" + markup + "<mtext class=\"mark\">" + Markup.escape(parts.group(5)) + "</mtext></mrow>";
        }
        return MathBox.of(markup, name.length() + 0.5);
    }

    /** A name of two letters, such as Re, slants as those of one do. */
    private static String identifier(String letters) {
        return (letters.length() == 2 ? "<mi class=\"slanted\">" : "<mi>") + Markup.escape(letters) + "</mi>";
    }

    /** A line may break before an operator, which then has to be told that it stands between two terms. */
    static MathBox operator(String sign) {
        return switch (sign) {
            case "·", "/" -> MathBox.of("<mo lspace=\"0.08em\" rspace=\"0.08em\">" + sign + "</mo>", 1);
            case "-" -> operator("−");
            default -> MathBox.of("<mo form=\"infix\">" + Markup.escape(sign) + "</mo>", 2.2);
        };
    }
}
