package io.conduitflow.report.page;

/**
 * A typeset part of a formula.
 *
 * @param markup one element of MathML
 * @param bare the same without its outer brackets, for a place that groups it anyway
 * @param width roughly, in digits
 */
record MathBox(String markup, String bare, double width) {
    private static final double SCRIPT = 0.7;

    static MathBox of(String markup, double width) {
        return new MathBox(markup, markup, width);
    }

    static MathBox row(Iterable<MathBox> terms) {
        StringBuilder markup = new StringBuilder("<mrow>");
        double width = 0;
        for (MathBox term : terms) {
            markup.append(term.markup);
            width += term.width;
        }
        return of(markup + "</mrow>", width);
    }

    MathBox between(String open, String close) {
        String bracket = markup.contains("<mfrac>") || markup.contains("<msqrt>") ? "<mo>" : "<mo stretchy=\"false\">";
        return new MathBox(
                "<mrow>" + bracket + open + "</mo>" + markup + bracket + close + "</mo></mrow>", bare, width + 2);
    }

    MathBox over(MathBox divisor) {
        return of("<mfrac>" + bare + divisor.bare + "</mfrac>", Math.max(width, divisor.width));
    }

    MathBox root() {
        return of("<msqrt>" + bare + "</msqrt>", width + 1);
    }

    MathBox raisedTo(MathBox power) {
        return of("<msup>" + markup + power.bare + "</msup>", width + SCRIPT * power.width);
    }
}
