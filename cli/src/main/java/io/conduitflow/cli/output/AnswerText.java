package io.conduitflow.cli.output;

import io.conduitflow.cli.input.Question;
import io.conduitflow.cli.result.Answer;
import io.conduitflow.cli.result.Field;
import io.conduitflow.cli.result.Fields;
import io.conduitflow.cli.result.Result;
import io.conduitflow.core.Measure;
import io.conduitflow.core.Text;
import io.conduitflow.design.Selection;
import io.conduitflow.report.Property;
import io.conduitflow.report.Style;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An answer as text: one block for each result, or a table where they form a series. */
public final class AnswerText {
    private final Question question;
    private final Answer answer;
    private final Style style;

    AnswerText(Question question, Answer answer, Style style) {
        this.question = question;
        this.answer = answer;
        this.style = style;
    }

    /** Returns the line that names the defaults. */
    public static Text assumed(List<Text> assumptions) {
        return Text.of("Assumed: {0}", "Hypothèses : {0}").with(assumptions);
    }

    String text() {
        List<String> blocks = new ArrayList<>();
        List<Result> results = answer.results();
        if (answer.swept() != null || question == Question.CAPACITY || question == Question.COMPARE) {
            blocks.add(table());
        } else {
            if (results.size() > 1) {
                blocks.add(
                        Text.of("There are {0} answers, lowest first.\n", "Il y a {0} réponses, par ordre croissant.\n")
                                .with(results.size())
                                .render(style));
            }
            for (Result result : results) {
                addBlocks(blocks, result);
            }
        }
        if (!answer.omitted().isEmpty()) {
            Grid grid = new Grid(2);
            for (Map.Entry<String, Text> omitted : answer.omitted().entrySet()) {
                grid.row(omitted.getKey(), omitted.getValue().render(style));
            }
            blocks.add(Text.of("Left out:\n", "Méthodes écartées :\n").render(style) + grid);
        }
        if (!answer.assumptions().isEmpty()) {
            blocks.add(assumed(answer.assumptions()).render(style) + "\n");
        }
        return String.join("\n", blocks);
    }

    private void addBlocks(List<String> blocks, Result result) {
        Grid headline = new Grid(0);
        ResultText text = new ResultText(result, style);
        text.headline(headline, Values.answering(question, result));
        Result selected = result.selected();
        if (selected == null) {
            blocks.add(headline.toString());
            blocks.add(text.details().toString());
            return;
        }
        ResultText chosen = new ResultText(selected, style);
        chosen.headline(headline, List.of());
        Selection selection = result.attached(Selection.class);
        String label = Text.of("Ruled out", "Écarté").render(style);
        for (Text reason : selection == null ? List.<Text>of() : selection.reasons()) {
            headline.row(label, reason.render(style));
            label = "";
        }
        blocks.add(headline.toString());
        blocks.add(Text.of("In the selected size:\n", "Dans la dimension retenue :\n")
                        .render(style)
                + chosen.details());
        blocks.add(Text.of("In the computed size:\n", "Dans la dimension calculée :\n")
                        .render(style)
                + text.details());
    }

    private String table() {
        Map<String, Field> columns = new LinkedHashMap<>();
        for (Field field : tableFields()) {
            for (Result result : answer.results()) {
                if (field.appliesTo(result)) {
                    columns.putIfAbsent(field.column(), field);
                }
            }
        }
        List<String> headings = new ArrayList<>();
        List<Style> styles = new ArrayList<>();
        for (Field field : columns.values()) {
            headings.add(style.heading(field.label()));
            styles.add(styleOf(field));
        }
        Grid grid = new Grid(0).rightAlignedFrom(answer.swept() == null ? 1 : 0).row(headings);
        for (Result result : answer.results()) {
            List<String> cells = new ArrayList<>();
            for (Field field : columns.values()) {
                cells.add(Values.of(field, result, styles.get(cells.size())));
            }
            grid.row(cells);
        }
        return grid.toString();
    }

    private Style styleOf(Field column) {
        List<Measure> values = new ArrayList<>();
        for (Result result : answer.results()) {
            if (column.kind() == Field.Kind.NUMBER && column.appliesTo(result)) {
                values.add(column.quantity().of(column.number(result)));
            }
        }
        return style.forColumn(values);
    }

    private List<Field> tableFields() {
        List<Field> fields = new ArrayList<>();
        Field swept = answer.swept();
        if (swept != null) {
            fields.add(swept);
        }
        fields.add(question == Question.COMPARE ? Fields.METHOD : Fields.LABEL);
        for (Result result : answer.results()) {
            // A sweep's point that has no answer has no problem to ask.
            if (question.unknown() == null || result.solution() != null) {
                fields.addAll(Values.answering(question, result));
                break;
            }
        }
        fields.addAll(List.of(Fields.DEVIATION, Fields.of(Property.VELOCITY)));
        if (question == Question.CAPACITY) {
            fields.add(Fields.of(Property.DEPTH));
        }
        if (question == Question.CAPACITY || question == Question.DEPTH) {
            fields.add(Fields.of(Property.FILL));
        }
        fields.addAll(
                question == Question.COMPARE
                        ? List.of(Fields.of(Property.FRICTION_FACTOR))
                        : List.of(Fields.of(Property.FROUDE), Fields.HEAD_LOSS, Fields.REGIME));
        for (Result result : answer.results()) {
            addStated(fields, result);
        }
        return fields;
    }

    private static void addStated(List<Field> fields, Result result) {
        for (Field field : result.statedFields()) {
            if (!Fields.common().contains(field)) {
                fields.add(field);
            }
        }
        Result selected = result.selected();
        for (Field field : selected == null ? List.<Field>of() : selected.statedFields()) {
            if (field.kind() == Field.Kind.WORD) {
                fields.add(field.ofSelected());
            }
        }
    }
}
