package io.conduitflow.questions;

import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.TableSource;
import io.conduitflow.questions.result.Response;
import io.conduitflow.tables.FileFailures;
import io.conduitflow.tables.Table;
import io.conduitflow.tables.TableOptions;
import io.conduitflow.tables.column.Column;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;

/** The tables of one question, as an application's {@link FileSource} opens them. */
final class StreamTables implements TableSource {
    private final FileSource files;
    private final List<Text> notes = new ArrayList<>();

    StreamTables(FileSource files) {
        this.files = files;
    }

    @Override
    public boolean exists(String name) {
        try {
            files.open(name).close();
            return true;
        } catch (IOException | InvalidPathException absent) {
            return false;
        }
    }

    @Override
    public Table open(String name, TableOptions options, List<Column> columns) {
        try {
            return Table.open(Text.of(name), files.open(name), options, columns);
        } catch (IOException failure) {
            throw FileFailures.reading(name, failure);
        } catch (InvalidPathException noName) {
            throw FileFailures.reading(Excerpt.of(name), new NoSuchFileException(name));
        }
    }

    @Override
    public void tell(Text note) {
        notes.add(note);
    }

    /** An application has no second stream for notes, so they join the warnings. */
    Response withNotes(Response bare) {
        Response response = bare;
        for (Text note : notes) {
            response = response.warning(new Warning(QuestionCodes.TABLE_NOTE, note));
        }
        return response;
    }
}
