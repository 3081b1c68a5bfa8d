package io.conduitflow.report.page;

/** The style sheet of the page: one sheet of A4 on screen, and numbered pages in print. */
public final class PageStyle {
    private static final int LONGEST_HEADER = 64;

    private static final String CSS = """
            @page { size: A4; margin: 20mm 16mm 18mm; font: 8pt Helvetica, Arial, sans-serif; color: #55626f;
              @bottom-right { content: counter(page) " / " counter(pages) } }
            @page :first { margin-top: 16mm; @top-left { content: none } @top-right { content: none } }
            * { box-sizing: border-box }
            html { background: #e9edf1; print-color-adjust: exact; -webkit-print-color-adjust: exact }
            body { max-width: 210mm; margin: 8mm auto; padding: 16mm; background: #fff; color: #1c2733;
              font: 9.5pt/1.4 Helvetica, Arial, "Liberation Sans", sans-serif; overflow-wrap: break-word;
              box-shadow: 0 1px 6px #0003; counter-reset: part }
            header { border-bottom: 2pt solid #0b63a8; padding-bottom: 2.5mm }
            header p { margin: 0; color: #0b63a8; font-weight: bold; letter-spacing: .08em; text-transform: uppercase }
            header .project { margin-top: 1mm; color: inherit; font-size: 12pt; letter-spacing: 0; text-transform: none }
            h1 { margin: 1mm 0 0; font-size: 18pt; line-height: 1.2 }
            h2 { margin: 6mm 0 2mm; font-size: 11.5pt; color: #0b63a8; break-after: avoid }
            h2::before { counter-increment: part; content: counter(part) ". " }
            h3 { margin: 3.5mm 0 1mm; font-size: 9.5pt; break-after: avoid }
            p, ul { margin: 1.5mm 0 }
            ul { padding-left: 5mm }
            sub, sup { line-height: 0; font-size: 75% }
            table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
            th, td { padding: .8mm 2mm .8mm 0; border-bottom: .5pt solid #dde3e9; text-align: left; vertical-align: baseline }
            th { font-weight: normal }
            thead th { border-bottom: .8pt solid #55626f; font-weight: bold }
            tr, li, figure, .step, .whole, .halves { break-inside: avoid }
            .answers { display: flex; flex-wrap: wrap; gap: 3mm; margin-top: 4mm }
            .answer { flex: 1 1 38mm; min-width: 0; padding: 2.5mm 4mm; background: #eaf3fa; border-left: 3pt solid #0b63a8 }
            .answer h3, .answer p { margin: 0 }
            .found { display: flex; flex-wrap: wrap; gap: 0 9mm }
            .found b { display: block; font-size: 17pt; line-height: 1.25; white-space: nowrap }
            .warnings { margin-top: 3mm; padding: 2mm 4mm; background: #fdf3e9; border-left: 3pt solid #c8500a }
            .warnings h3 { margin: 0 }
            .values th:first-child { width: 36% }
            .values .symbol { width: 7% }
            .halves { display: grid; grid-template-columns: 1fr 1fr; gap: 7mm; align-items: start }
            .halves .values th:first-child { width: auto }
            .halves .values td { white-space: nowrap }
            .halves .values .symbol { width: 9mm }
            .many { font-size: 8.5pt; margin-bottom: 3mm }
            .many th:first-child { width: 27% }
            .symbol, .remark, .number { color: #55626f }
            .remark { font-size: 8.5pt }
            math { font-family: "STIX Two Math", "Cambria Math", "STIX Math", "Latin Modern Math", math; font-size: 110% }
            mfrac > * { math-depth: inherit }
            .barred { padding-top: .12em; border-top: .06em solid }
            .mark { font-family: "Times New Roman", serif }
            .slanted { font-style: italic }
            .step { padding: 1mm 0 .6mm 7mm; border-bottom: .5pt solid #dde3e9 }
            .step p { margin: 0 }
            .step math { margin: .7mm 0 }
            .step .number { float: left; margin-left: -7mm }
            .step .result { white-space: nowrap }
            .formula, .unbroken { display: inline-block; max-width: 100% }
            .series { margin: 3mm 0 5mm; font-size: 8.5pt }
            .series td { padding-block: .4mm }
            .series th, .series td { text-align: right }
            .series td { white-space: nowrap }
            .checks { margin-bottom: 3mm }
            .checks td { white-space: nowrap; padding-right: 4mm }
            .iterates { margin: 1mm 0 2mm }
            .iterates th { width: auto }
            figure { margin: 2mm 0 4mm }
            svg { display: block; width: 100%; max-width: 148mm; height: auto; margin: auto }
            pre { margin: 1.5mm 0; padding: 2.5mm 3mm; background: #f3f5f7; font-size: 8.5pt; white-space: pre-wrap }
            .signatures { margin-top: 5mm; table-layout: fixed }
            .signatures td { height: 19mm; padding: 1.5mm 2mm; border: .6pt solid #55626f; color: #55626f; vertical-align: top }
            @media print { html { background: none } body { max-width: none; margin: 0; padding: 0 .5mm; box-shadow: none } }
            @media screen and (max-width: 700px) { body { margin: 0; padding: 4mm } .halves { display: block }
              .checks td { white-space: normal } .step { overflow-x: auto } table { overflow-wrap: anywhere } }
            """;

    private PageStyle() {}

    /** Returns the sheet, with the two ends of the header of every page but the first. */
    public static String withHeader(String left, String right) {
        return "@page { @top-left { content: " + quoted(left) + " } @top-right { content: " + quoted(right) + " } }\n"
                + CSS;
    }

    /** Only letters and digits stand for themselves, so that no text can end the string or the sheet. */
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
