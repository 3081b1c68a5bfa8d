package io.conduitflow.questions.option;

import io.conduitflow.core.shared.Since;

/**
 * What a command's tables may hold that it cannot read. A table may be older than a column that the command has since
 * learnt, and was then answered with that column passed through. So a header or a cell of such a column never gets a
 * table refused, unless its value is needed. Every other column is read strictly.
 *
 * @param release the number of the oldest release that the command's tables can date from
 */
public record Leniency(int release) {
    public static Leniency of(String command) {
        return new Leniency(Since.TABLE.release(command));
    }

    public boolean covers(Option column, Vocabulary vocabulary) {
        return vocabulary.release(column) > release;
    }

    /** Tells the same of the walls beside a survey's points. */
    public boolean coversSurveyedWalls() {
        return Since.COLUMN.release("walls-of-points") > release;
    }
}
