package io.conduitflow.report;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.NoAnswerException;
import io.conduitflow.core.Text;
import io.conduitflow.report.page.Html;
import io.conduitflow.report.page.Paper;
import io.conduitflow.report.wording.CaseWarning;
import io.conduitflow.report.wording.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Writes a note as one HTML page. */
final class NotePage {
    private final Style style;
    private final Html html = new Html();
    private final PageTables tables;
    private final Paper paper;

    NotePage(Style style) {
        this.style = style.typeset();
        this.tables = new PageTables(html, this.style);
        this.paper = new Paper(html, this.style, this.style::heading);
    }

    String write(Contents contents, List<DesignChapter> chapters, String program, String command, String project) {
        paper.open(contents.subject(), project);
        answers(contents.cases());
        paper.warnings(contents.warnings().stream().map(CaseWarning::message).toList());
        paper.data(contents.assumptions(), () -> tables.values(contents.data()));
        if (!contents.cases().get(0).results().isEmpty()) {
            paper.heading(Paper.RESULTS);
            tables.results(contents.cases());
        }
        chapters.stream().filter(chapter -> chapter.steps().isEmpty()).forEach(this::chapter);
        pictures(contents.pictures());
        steps(contents.cases());
        chapters.stream().filter(chapter -> !chapter.steps().isEmpty()).forEach(this::chapter);
        checks(contents.cases());
        return paper.close(program, command);
    }

    private void answers(List<Case> cases) {
        html.open("div class=\"answers\"");
        cases.forEach(each -> answer(each.label(), each.answer()));

        html.close();
    }

    private void answer(Optional<Text> label, List<Datum> values) {
        html.open("div class=\"answer\"");
        label.ifPresent(name -> html.element("h3", style.heading(name)));
        html.open("div class=\"found\"");
        int large = (int) Math.max(
                1,
                values.stream().takeWhile(value -> value.measure().isPresent()).count());
        values.stream().limit(large).forEach(this::headline);
        html.close();
        values.stream().skip(large).forEach(this::headline);
        html.close();
    }

    private void headline(Datum datum) {
        html.open("p")
                .text(style.heading(datum.label()) + " ")
                .element("b", datum.value(style))
                .close();
    }

    private void chapter(DesignChapter chapter) {
        paper.heading(chapter.title());
        html.open("div class=\"whole\"");
        tables.values(chapter.data());
        html.close();
        tables.steps(chapter.steps());
        chapter.remarks().forEach(remark -> html.sentence("p class=\"remark\"", style.heading(remark)));
    }

    private void pictures(List<Function<Style, String>> pictures) {
        paper.figures(pictures.size());
        for (Function<Style, String> picture : pictures) {
            try {
                paper.figure(picture.apply(style));
            } catch (NoAnswerException e) {
                // A law can hold at the answer's depth and not at the top of the section.
                leftOut(e.limit().message());
            } catch (InvalidInputException e) {
                // An answer can lie beyond the magnitudes that its curves may be asked for.
                leftOut(e.text());
            }
        }
    }

    private void leftOut(Text reason) {
        Text why = Text.of("A figure is left out: {0}", "Une figure est omise : {0}")
                .with(reason);
        html.element("p class=\"remark\"", why.render(style));
    }

    private void steps(List<Case> cases) {
        paper.heading(Words.STEPS);
        html.element("p class=\"remark\" style=\"break-after: avoid\"", Words.CONVENTIONS.render(style));
        for (Case each : cases) {
            each.label().ifPresent(label -> html.element("h3", style.heading(label)));
            tables.steps(each.working().steps());
        }
    }

    private void checks(List<Case> cases) {
        if (!cases.get(0).working().checks().isEmpty()) {
            paper.heading(Words.CHECKS);
            for (Case each : cases) {
                each.label().ifPresent(label -> html.element("h3", style.heading(label)));
                tables.checks(each.working().checks());
            }
        }
    }
}
