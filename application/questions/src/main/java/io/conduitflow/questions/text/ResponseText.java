package io.conduitflow.questions.text;

import io.conduitflow.core.Text;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Layout;
import io.conduitflow.questions.result.Response;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.result.ZoneFields;
import io.conduitflow.report.Style;
import io.conduitflow.report.series.SeriesPage;
import io.conduitflow.report.text.TextTable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A response as text: one block for each result, or a table where they form a series. */
public final class ResponseText {
    private final Question question;
    private final Response response;
    private final Style style;

    public ResponseText(Question question, Response response, Style style) {
        this.question = question;
        this.response = response;
        this.style = style;
    }

    /** Returns the line that names the defaults. */
    public static Text assumed(List<Text> assumptions) {
        return Text.of("Assumed: {0}", "Hypothèses : {0}").with(assumptions);
    }

    public String text() {
        List<String> paragraphs = new ArrayList<>();
        for (Block block : blocks()) {
            paragraphs.add(block.toString());
        }
        if (!response.assumptions().isEmpty()) {
            paragraphs.add(assumed(response.assumptions()).render(style) + "\n");
        }
        Layout layout = response.draft().layout();
        if (layout != null) {
            reasoning(layout).forEach(block -> paragraphs.add(block.toString()));
        }
        return String.join("\n", paragraphs);
    }

    /** Returns all of the text but the assumptions, with tables where a terminal has aligned lines. */
    public List<Block> blocksForPage() {
        Layout layout = response.draft().layout();
        if (layout == null) {
            return blocks();
        }
        List<Block> tables = layout.page(style).tables().stream()
                .map(table -> new Block(Block.Role.TABLE, "", table))
                .toList();
        return Question.join(tables, reasoning(layout));
    }

    private List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        List<Result> results = response.results();
        Layout layout = response.draft().layout();
        List<Field> series = fieldsAt(Field.Place.SERIES);
        if (layout != null) {
            blocks.add(Block.of(layout.text(style)));
        } else if (!series.isEmpty()) {
            blocks.add(new Block(Block.Role.TABLE, "", table()));
            new StepsText(results, series, style).blocks().forEach(steps -> blocks.add(Block.of(steps)));
        } else {
            if (results.size() > 1) {
                blocks.add(Block.of(Text.of(
                                "There are {0} answers, lowest first.\n",
                                "Il y a {0} solutions, par ordre croissant.\n")
                        .with(results.size())
                        .render(style)));
            }
            for (Result result : results) {
                addBlocks(blocks, result);
            }
        }
        if (!response.draft().omitted().isEmpty()) {
            TextTable omitted = new TextTable(2);
            response.draft().omitted().forEach((id, reason) -> omitted.row(id, reason.render(style)));
            blocks.add(details(Text.of("Left out:\n", "Méthodes écartées :\n"), omitted));
        }
        return blocks;
    }

    private Block details(Text heading, TextTable table) {
        return new Block(Block.Role.DETAILS, heading.render(style), table);
    }

    private List<Block> reasoning(Layout layout) {
        List<Text> sentences = layout.reasoning(style);
        StringBuilder block =
                new StringBuilder(Text.of("Reasoning:\n", "Raisonnement :\n").render(style));
        for (Text sentence : sentences) {
            block.append(Paragraphs.hanging("  -", 5, style.heading(sentence)));
        }
        return sentences.isEmpty() ? List.of() : List.of(Block.of(block.toString()));
    }

    private List<Field> fieldsAt(Field.Place place) {
        List<Field> fields = new ArrayList<>();
        for (Field field : response.fields()) {
            if (field.place() == place && !field.isOfSelected()) {
                fields.add(field);
            }
        }
        return fields;
    }

    private void addBlocks(List<Block> blocks, Result result) {
        TextTable headline = new TextTable(0);
        ResultText text = new ResultText(result, response.fields(), style);
        text.headline(headline, question.answering(result));
        Result selected = result.selected();
        if (selected == null) {
            blocks.add(new Block(Block.Role.ANSWER, "", headline));
            blocks.add(new Block(Block.Role.DETAILS, "", text.details()));
            for (Field field : response.fields()) {
                if (field.name().equals(ZoneFields.NAME) && result.has(field)) {
                    blocks.add(new Block(Block.Role.TABLE, "", zones(result.parts(field), field.members())));
                }
            }
            return;
        }
        ResultText chosen = new ResultText(selected, Fields.ofSelected(response.fields()), style);
        chosen.headline(headline, List.of());
        String label = Text.of("Ruled out", "Écarté").render(style);
        for (Text reason : result.ruledOut()) {
            headline.row(label, reason.render(style));
            label = "";
        }
        blocks.add(new Block(Block.Role.ANSWER, "", headline));
        blocks.add(details(Text.of("In the selected size:\n", "Dans la dimension retenue :\n"), chosen.details()));
        if (result.state() != null) {
            blocks.add(details(Text.of("In the computed size:\n", "Dans la dimension calculée :\n"), text.details()));
        }
    }

    private TextTable zones(List<Result> zones, List<Field> fields) {
        List<Field> numbers = fields.stream().filter(Field::isNumber).toList();
        return new FieldTables(style).withUnitsInCells(new TextTable(2).rightAlignedFrom(0), numbers, zones, false);
    }

    /** Returns the page of a sweep, with the steps of its results if they have any. */
    public SeriesPage page(Text subject, List<String> figures) {
        StepsText steps = new StepsText(response.results(), fieldsAt(Field.Place.SERIES), style);
        return SeriesPage.of(subject, List.of(), List.of(table()), figures)
                .withSteps(steps.definitions(), steps.tables());
    }

    private TextTable table() {
        List<Field> series = fieldsAt(Field.Place.SERIES);
        List<Result> results = response.results();
        // A swept number goes before the label of a state.
        Set<Field> columns =
                new LinkedHashSet<>(series.stream().filter(Field::isNumber).toList());
        boolean startsWithWord = columns.isEmpty();
        columns.addAll(series);
        results.forEach(result -> columns.addAll(question.answering(result)));
        columns.addAll(question.beside());
        columns.addAll(fieldsAt(Field.Place.LOSSES).stream()
                .filter(loss -> !loss.equals(Fields.HEAD_LOSS))
                .toList());
        columns.addAll(fieldsAt(Field.Place.HEADLINE));
        response.fields().stream()
                .filter(field -> field.isOfSelected() && field.place() == Field.Place.HEADLINE)
                .forEach(columns::add);
        return new FieldTables(style)
                .withUnitsInCells(
                        new TextTable(0).rightAlignedFrom(startsWithWord ? 1 : 0), List.copyOf(columns), results, true);
    }
}
