package io.conduitflow.report;

import io.conduitflow.core.Text;
import io.conduitflow.core.method.Step;
import io.conduitflow.report.shared.Lists;
import io.conduitflow.report.text.TextTable;
import io.conduitflow.report.wording.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Writes a note as plain text. */
final class NoteText {
    private static final int WIDTH = 100;
    private static final String INDENT = "      ";

    private final Style style;
    private final StepLines lines;
    private final StringBuilder out = new StringBuilder();

    NoteText(Style style) {
        this.style = style;
        this.lines = new StepLines(style);
    }

    String write(Contents contents, List<DesignChapter> chapters) {
        line(style.heading(Words.NOTE));
        paragraph("", Words.CONVENTIONS);
        heading(Words.DATA);
        data(contents.data());
        for (Case each : contents.cases()) {
            heading(each.qualify(Words.STEPS));
            steps(each.working().steps());
            if (!each.working().checks().isEmpty()) {
                heading(each.qualify(Words.CHECKS));
                checks(each.working().checks());
            }
        }
        for (DesignChapter chapter : chapters) {
            heading(chapter.title());
            wrappedData(chapter.data());
            steps(chapter.steps());
            chapter.remarks().forEach(remark -> paragraph("  ", "  ", style.heading(remark)));
        }
        return out.toString();
    }

    private void heading(Text title) {
        line("");
        line(style.heading(title));
    }

    private void data(List<Datum> data) {
        table(
                "  ",
                data.stream()
                        .map(datum -> List.of(style.heading(datum.label()), datum.symbol(), datum.value(style)))
                        .toList());
    }

    /** A source or a reason can run to several lines, which stay in their column. */
    private void wrappedData(List<Datum> data) {
        TextTable names = new TextTable(2);
        data.forEach(datum -> names.row(style.heading(datum.label()), datum.symbol(), "|"));
        List<String> openings = names.toString().lines().toList();
        for (int i = 0; i < data.size(); i++) {
            String opening = openings.get(i).substring(0, openings.get(i).length() - 1);
            int indent = Math.min(TextTable.width(opening), WIDTH * 2 / 3);
            paragraph(opening, " ".repeat(indent), data.get(i).value(style));
        }
    }

    private void steps(List<Step> steps) {
        int number = 0;
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            if (StepLines.isShown(step)) {
                number++;
                paragraph(
                        " ".repeat(Math.max(0, 4 - Integer.toString(number).length())) + number + ". ",
                        INDENT,
                        style.heading(step.label()));
                working(step);
            }
            if (StepLines.endsIterates(steps, i)) {
                line("");
                line(INDENT + style.heading(Words.ITERATES));
                table(INDENT, lines.iterates(steps, i));
                line("");
            }
        }
    }

    private void working(Step step) {
        String result = lines.result(step.result());
        List<String> sides = Stream.of(lines.formula(step), lines.substitution(step))
                .filter(side -> !side.isEmpty() && !side.equals(step.symbol()))
                .toList();
        if (lines.isEquation(step)) {
            sides.forEach(side -> line(INDENT + side));
            line(INDENT + step.symbol() + " = " + result);
            return;
        }
        List<String> chain =
                sides.equals(List.of(lines.number(step.result()))) ? List.of(result) : Lists.plus(sides, result);
        String whole = INDENT + step.symbol() + " = " + String.join(" = ", chain);
        String newLine = "\n" + INDENT + " ".repeat(TextTable.width(step.symbol())) + " = ";
        line(TextTable.width(whole) <= WIDTH ? whole : INDENT + step.symbol() + " = " + String.join(newLine, chain));
    }

    /** A line that two checks share is written once. */
    private void checks(List<Check> checks) {
        Set<String> written = new HashSet<>();
        for (int i = 0; i < checks.size(); i++) {
            Check check = checks.get(i);
            line("   " + (i + 1) + ". " + style.heading(check.title()));
            check.steps().stream()
                    .filter(step -> written.add(lines.identity(step)))
                    .forEach(step -> {
                        if (!step.label().equals(check.title())) {
                            paragraph(
                                    INDENT,
                                    INDENT,
                                    style.heading(Text.of("{0}:", "{0} :").with(step.label())));
                        }
                        working(step);
                    });
            if (check.deviation().isPresent()) {
                Text deviation = Text.of("Deviation from {0}: {1}", "Écart à {0} : {1}");
                line(INDENT
                        + deviation
                                .with(lines.result(check.expected()), check.verdict(style))
                                .render(style));
                paragraph(INDENT, check.remark());
            } else {
                paragraph(
                        INDENT, Text.of("{0}. {1}").with(style.heading(Text.of(check.verdict(style))), check.remark()));
            }
        }
    }

    private void table(String indent, List<List<String>> rows) {
        TextTable table = new TextTable(indent.length());
        rows.forEach(table::row);
        out.append(table);
    }

    private void paragraph(String indent, Text text) {
        paragraph(indent, indent, text.render(style));
    }

    private void paragraph(String opening, String indent, String text) {
        String rest = text;
        String start = opening;
        int room = WIDTH - indent.length();
        while (rest.length() > room) {
            int cut = rest.lastIndexOf(' ', room);
            // French puts a space before a colon, where a line must not break.
            if (cut > 0 && ":;".indexOf(rest.charAt(cut + 1)) >= 0) {
                cut = rest.lastIndexOf(' ', cut - 1);
            }
            if (cut <= 0) {
                break;
            }
            line(start + rest.substring(0, cut));
            start = indent;
            rest = rest.substring(cut + 1);
        }
        line(start + rest);
    }

    private void line(String text) {
        out.append(text).append('\n');
    }
}
