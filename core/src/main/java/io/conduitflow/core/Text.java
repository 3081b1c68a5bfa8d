package io.conduitflow.core;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Words for a person, in English and optionally French, with numbers that are formatted only when it is printed.
 *
 * <pre>{@code
 * Text.of("it carries at most {0}", "il débite au plus {0}").with(Quantity.FLOW.of(0.43))
 * }</pre>
 */
public final class Text {
    private static final TextStyle PLAIN = new TextStyle() {
        @Override
        public String language() {
            return "en";
        }

        @Override
        public String format(Measure measure) {
            return measure.toString();
        }
    };

    private final String english;
    private final String french;
    private final List<Object> arguments;

    private Text(String english, String french, List<Object> arguments) {
        this.english = Objects.requireNonNull(english, "english");
        this.french = Objects.requireNonNull(french, "french");
        this.arguments = arguments;
    }

    /** Returns a text that reads the same in every language. */
    public static Text of(String english) {
        return of(english, english);
    }

    /** Returns a text with its French translation. */
    public static Text of(String english, String french) {
        return new Text(english, french, List.of());
    }

    /**
     * Returns this text with values for its placeholders, {@code {0}} to {@code {9}}. A {@link Measure} or a
     * {@link Double} is formatted by the reader's style, a {@code Text} is rendered in it, the items of a {@link List}
     * are joined by commas, and anything else is written as its string. A placeholder with no value stays as it is.
     */
    public Text with(Object... values) {
        return new Text(english, french, List.of(values));
    }

    /** Writes this text in a style; in English where it lacks the style's language. */
    public String render(TextStyle style) {
        String pattern = style.language().equals("fr") ? french : english;
        if (arguments.isEmpty()) {
            return pattern;
        }
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < pattern.length()) {
            int index = placeholderAt(pattern, at);
            if (index < 0) {
                out.append(pattern.charAt(at));
                at++;
            } else {
                out.append(renderValue(arguments.get(index), style));
                at += "{0}".length();
            }
        }
        return out.toString();
    }

    private int placeholderAt(String pattern, int at) {
        if (pattern.charAt(at) != '{' || at + 2 >= pattern.length() || pattern.charAt(at + 2) != '}') {
            return -1;
        }
        int index = Character.digit(pattern.charAt(at + 1), 10);
        return index < arguments.size() ? index : -1;
    }

    private static String renderValue(Object value, TextStyle style) {
        if (value instanceof Text text) {
            return text.render(style);
        }
        if (value instanceof Measure measure) {
            return style.format(measure);
        }
        if (value instanceof Double number) {
            return style.format(Quantity.NUMBER.of(number));
        }
        if (value instanceof List<?> items) {
            StringJoiner joined = new StringJoiner(", ");
            for (Object item : items) {
                joined.add(renderValue(item, style));
            }
            return joined.toString();
        }
        return value.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Text that
                && english.equals(that.english)
                && french.equals(that.french)
                && arguments.equals(that.arguments);
    }

    @Override
    public int hashCode() {
        return Objects.hash(english, french, arguments);
    }

    /** Returns this text in English, with SI units. */
    @Override
    public String toString() {
        return render(PLAIN);
    }
}
