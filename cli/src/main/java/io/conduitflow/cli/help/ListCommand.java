package io.conduitflow.cli.help;

import io.conduitflow.cli.command.Command;
import io.conduitflow.cli.command.Invocation;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.json.Json;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.text.Paragraphs;
import io.conduitflow.report.Style;
import io.conduitflow.tables.CsvDialect;
import io.conduitflow.tables.CsvWriter;
import io.conduitflow.units.number.TextBuffer;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;

/** Lists what is installed. */
public final class ListCommand extends Command {
    private static final int FACT_COLUMN = 20;

    public ListCommand() {
        super(
                "list",
                "[KIND]",
                Text.of("what is installed: {0}", "ce qui est installé : {0}").with(Entries.KINDS),
                List.of("list", "list shapes", "list laws --format json"));
    }

    @Override
    public boolean takes(Option option) {
        return option.equals(Options.FORMAT) || option.equals(Options.OUTPUT) || option.equals(Options.UNITS);
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        String format = invocation.format("text");
        boolean all = invocation.operands().isEmpty() && !format.equals("csv");
        List<String> kinds = all
                ? Entries.KINDS
                : List.of(invocation.takeOperand(
                        Text.of("one of {0}", "l’un de {0}").with(Entries.KINDS)));
        invocation.requireNoMoreOperands();
        Entries entries = new Entries(invocation.request().vocabulary());
        Style style = invocation.style();
        invocation.deliver(
                switch (format) {
                    case "text" -> all ? ids(entries) : text(entries.of(kinds.get(0)), style);
                    case "csv" -> csv(entries.of(kinds.get(0)), style);
                    default -> json(entries, kinds, style, format.equals("json"));
                });
        return ANSWERED;
    }

    private static String ids(Entries entries) {
        StringBuilder text = new StringBuilder();
        for (String kind : Entries.KINDS) {
            text.append(Paragraphs.hanging(
                    kind,
                    FACT_COLUMN,
                    String.join(", ", entries.of(kind).stream().map(Entry::id).toList())));
        }
        return text.toString();
    }

    private static String text(List<Entry> entries, Style style) {
        StringJoiner text = new StringJoiner("\n");
        for (Entry entry : entries) {
            StringBuilder lines = new StringBuilder(Paragraphs.hanging(
                    entry.id(),
                    Math.max(FACT_COLUMN, entry.id().length() + 2),
                    entry.description().render(style)));
            for (Entry.Fact fact : entry.facts()) {
                Text value = fact.value();
                if (value != null) {
                    lines.append(
                            Paragraphs.hanging("  " + style.heading(fact.label()), FACT_COLUMN, value.render(style)));
                }
            }
            text.add(lines);
        }
        return text.toString();
    }

    private static String csv(List<Entry> entries, Style style) {
        TextBuffer buffer = new TextBuffer();
        CsvWriter csv = new CsvWriter(buffer, CsvDialect.PLAIN);
        csv.text("id");
        csv.text("description");
        for (Entry.Fact fact :
                entries.isEmpty() ? List.<Entry.Fact>of() : entries.get(0).facts()) {
            csv.text(fact.key());
        }
        csv.endRow();
        for (Entry entry : entries) {
            csv.text(entry.id());
            csv.text(entry.description().render(style));
            for (Entry.Fact fact : entry.facts()) {
                Text value = fact.value();
                // Without its hyphens an option is a column's name, and no spreadsheet takes it for a formula.
                csv.text(value == null ? "" : value.render(style).replace("--", ""));
            }
            csv.endRow();
        }
        return buffer.toString();
    }

    private static String json(Entries entries, List<String> kinds, Style style, boolean indented) {
        return Json.document(indented, json -> {
            for (String kind : kinds) {
                json.key(kind).array();
                entries.of(kind).forEach(entry -> write(json, entry, style));
                json.endArray();
            }
        });
    }

    private static void write(Json json, Entry entry, Style style) {
        json.object()
                .put("id", entry.id())
                .put("description", entry.description().render(style));
        for (Entry.Fact fact : entry.facts()) {
            Text value = fact.value();
            if (value != null) {
                json.put(fact.key(), value.render(style));
            }
        }
        if (!entry.parameters().isEmpty()) {
            json.key("parameters").array();
            for (Parameter parameter : entry.parameters()) {
                json.object()
                        .put("name", Spelling.key(parameter.name()))
                        .put("unit", parameter.quantity().unit())
                        .put(
                                "range",
                                parameter.range().describe(parameter.quantity()).render(style))
                        .put("help", parameter.help().render(style))
                        .endObject();
            }
            json.endArray();
        }
        json.endObject();
    }
}
