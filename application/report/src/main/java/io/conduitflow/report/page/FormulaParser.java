package io.conduitflow.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one formula as steps and laws write it. What could be read in two ways, such as V²/2g, is not read at all. */
final class FormulaParser {
    private static final int DEEPEST = 40;

    private static final Pattern NUMBER =
            Pattern.compile("\\d+(?:[.,]\\d+)?(?:" + Tokens.TIMES_TEN + Tokens.RAISED + ")?+(?![eE][-+−]?\\d)");
    private static final Pattern FUNCTION =
            Pattern.compile(" ?(log|ln|exp|a(?:rc)?(?:sin|cos|tan)|sin|cos|tan)(?=[( ])");
    private static final Pattern SYMBOL =
            Pattern.compile("\\p{L}[\\p{L}\\p{M}₀-₉_]*+[′″]*+(?:\\*(?![\\p{L}\\d(]))?+(?!-\\p{L}|\\d)");
    private static final Pattern RAISED = Pattern.compile(Tokens.RAISED);
    private static final Pattern SIGN = Pattern.compile("[−-]");
    private static final Pattern PLUS = Pattern.compile(" ?([-+−=≈<>≤≥]) ?");
    private static final Pattern TIMES = Pattern.compile(" ?([·×]) ?");
    private static final Pattern SLASH = Pattern.compile(" ?/ ?");
    private static final Pattern OPEN = Pattern.compile("[(\\[]");
    private static final Pattern FACTOR = Pattern.compile("[\\p{L}√(\\[]|" + FUNCTION.pattern());
    private static final MathBox MINUS = MathBox.of("<mo form=\"prefix\">−</mo>", 1);
    private static final MathBox THIN_SPACE = MathBox.of("<mspace width=\"0.1em\"></mspace>", 0.2);

    private final String text;
    private int at;
    private int depth;

    /** A fraction in a power stays on one line, to be legible. */
    private boolean inPower;

    private static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1;
    }

    private FormulaParser(String text) {
        this.text = text;
    }

    /** Returns the pieces between which a line may break; none if the text is no formula. */
    static List<MathBox> pieces(String text) {
        FormulaParser parser = new FormulaParser(text);
        try {
            List<MathBox> pieces = parser.sum();
            return parser.at == text.length() ? pieces : List.of();
        } catch (Unreadable notAFormula) {
            return List.of();
        }
    }

    private List<MathBox> sum() throws Unreadable {
        List<MathBox> pieces = new ArrayList<>();
        Matcher plus = at == 0 && text.startsWith("=") ? take(PLUS) : null;
        do {
            List<MathBox> signs = new ArrayList<>();
            if (plus != null) {
                signs.add(Tokens.operator(plus.group(1)));
            }
            if (take(SIGN) != null) {
                signs.add(MINUS);
            }
            List<MathBox> factors = product();
            signs.add(factors.get(0));
            pieces.add(joined(signs));
            pieces.addAll(factors.subList(1, factors.size()));
            plus = take(PLUS);
        } while (plus != null);
        return pieces;
    }

    /** All the factors since the last fraction make the next one's numerator. */
    private List<MathBox> product() throws Unreadable {
        List<MathBox> factors = new ArrayList<>(List.of(power()));
        MathBox lead = null;
        List<MathBox> done = new ArrayList<>();
        while (true) {
            Matcher times = take(TIMES);
            if (times != null && factors.isEmpty()) {
                lead = Tokens.operator(times.group(1));
                factors.add(power());
            } else if (times != null) {
                factors.add(MathBox.row(List.of(Tokens.operator(times.group(1)), power())));
            } else if (!factors.isEmpty() && take(SLASH) != null) {
                MathBox dividend = joined(factors);
                MathBox divisor = power();
                done.add(after(
                        lead,
                        inPower
                                ? MathBox.row(List.of(dividend, Tokens.operator("/"), divisor))
                                : dividend.over(divisor)));
                factors.clear();
            } else if (!factors.isEmpty() && sees(FACTOR)) {
                factors.add(MathBox.row(List.of(THIN_SPACE, power())));
            } else {
                break;
            }
        }
        if (!factors.isEmpty()) {
            factors.set(0, after(lead, factors.get(0)));
        }
        done.addAll(factors);
        return done;
    }

    private static MathBox after(@Nullable MathBox operator, MathBox term) {
        return operator == null ? term : MathBox.row(List.of(operator, term));
    }

    private static MathBox joined(List<MathBox> terms) {
        return terms.size() == 1 ? terms.get(0) : MathBox.row(terms);
    }

    private MathBox power() throws Unreadable {
        int start = at;
        MathBox base = atom();
        if (!sees(RAISED) && !text.startsWith("^", at)) {
            return base;
        }
        if (Character.isDigit(text.charAt(start)) && text.substring(start, at).contains(Tokens.TIMES_TEN)) {
            base = base.between("(", ")");
        }
        Matcher raised = take(RAISED);
        if (raised != null) {
            return base.raisedTo(Tokens.raised(raised.group()));
        }
        at++;
        boolean wasInPower = inPower;
        inPower = true;
        MathBox power = after(take(SIGN) == null ? null : MINUS, atom());
        inPower = wasInPower;
        return base.raisedTo(power);
    }

    private MathBox atom() throws Unreadable {
        if (++depth > DEEPEST) {
            throw new Unreadable();
        }
        MathBox atom = sees(OPEN) ? group() : text.startsWith("√", at) ? root() : word();
        depth--;
        return atom;
    }

    private MathBox group() throws Unreadable {
        String open = text.substring(at, ++at);
        String close = open.equals("(") ? ")" : "]";
        MathBox inside = joined(sum());
        if (!text.startsWith(close, at++)) {
            throw new Unreadable();
        }
        return inside.between(open, close);
    }

    private MathBox root() throws Unreadable {
        at++;
        MathBox radicand = atom();
        if (at < text.length() && Character.isDigit(text.charAt(at - 1)) && Character.isLetter(text.charAt(at))) {
            throw new Unreadable();
        }
        return radicand.root();
    }

    private MathBox word() throws Unreadable {
        Matcher function = take(FUNCTION);
        if (function != null) {
            at += text.startsWith(" ", at) ? 1 : 0;
            MathBox name = MathBox.of(
                    "<mi>" + function.group(1) + "</mi>", function.group(1).length());
            return MathBox.row(List.of(name, THIN_SPACE, sees(OPEN) ? atom() : power()));
        }
        Matcher number = take(NUMBER);
        if (number != null) {
            return Tokens.number(number.group());
        }
        Matcher symbol = take(SYMBOL);
        if (symbol == null) {
            throw new Unreadable();
        }
        return Tokens.symbol(symbol.group());
    }

    private boolean sees(Pattern pattern) {
        return pattern.matcher(text).region(at, text.length()).lookingAt();
    }

    private @Nullable Matcher take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher;
    }
}
