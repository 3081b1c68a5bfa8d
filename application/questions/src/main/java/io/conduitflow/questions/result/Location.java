package io.conduitflow.questions.result;

import io.conduitflow.core.Text;
import io.conduitflow.tables.Row;

/** A row of a table, by its line in the file or its number in the sheet. */
public record Location(Text file, long line) {
    /** Returns a message that starts by naming this place. */
    public Text before(Text message) {
        return Row.placed(file, line, message);
    }
}
