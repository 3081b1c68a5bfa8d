package io.conduitflow.web.route;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.questions.plan.TableSource;
import io.conduitflow.tables.BareColumn;
import io.conduitflow.tables.Table;
import io.conduitflow.tables.TableOptions;
import io.conduitflow.tables.column.Column;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The tables that came with a request. They are all that its names can reach. */
final class SentTables implements TableSource {
    static final String KEY_PREFIX = "table:";

    private final Map<String, Supplier<InputStream>> tables = new HashMap<>();
    private final List<Text> notes = new ArrayList<>();
    private String latest = "";
    private List<BareColumn> refusedColumns = List.of();

    void add(String name, Supplier<InputStream> content) {
        tables.put(name, content);
    }

    @Override
    public boolean exists(String name) {
        return tables.containsKey(name);
    }

    @Override
    public Table open(String name, TableOptions options, List<Column> columns) {
        Supplier<InputStream> content = tables.get(name);
        if (content == null) {
            Text message = Text.of(
                    "the server opens no file: send the table itself, as the text of “{0}”",
                    "le serveur n’ouvre aucun fichier : envoyez le tableau lui-même, comme texte de « {0} »");
            throw new InvalidInputException("file", message.with(KEY_PREFIX + Excerpt.of(name)));
        }
        latest = name;
        try {
            return Table.open(Text.of(name), content.get(), options, columns);
        } catch (InvalidInputException refusal) {
            refusedColumns = BareColumn.in(content.get(), options);
            throw refusal;
        }
    }

    /** Returns the name of the table that was opened last; empty if none was. */
    String latest() {
        return latest;
    }

    /** Returns the columns of a table whose header was refused. */
    List<BareColumn> refusedColumns() {
        return refusedColumns;
    }

    @Override
    public void tell(Text note) {
        notes.add(note);
    }

    List<Text> notes() {
        return notes;
    }
}
