package io.conduitflow.questions.request;

import io.conduitflow.questions.option.ColumnNames;
import io.conduitflow.questions.option.Leniency;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.tables.column.Column;

/** Makes the column that gives an option, under all the names that it is known by. */
public final class OptionColumns {
    private OptionColumns() {}

    /** Returns a column whose header is refused if it is misspelt, repeated or in a unit that does not fit. */
    public static Column strict(Option option, Vocabulary vocabulary) {
        String name = vocabulary.spelling(option);
        if (option.kind() != Option.Kind.NUMBER) {
            return ColumnNames.named(Column.text(name));
        }
        if (!name.equals(option.name())) {
            return Column.of(name, option.quantity());
        }
        // The water level's labels are listed among its names of the trade, so they are no aliases.
        return ColumnNames.named(
                option.equals(Options.WATER_LEVEL)
                        ? Column.of(name, option.quantity())
                        : Column.of(option.parameter()));
    }

    /** Returns the column for a table beside which some options are given. */
    public static Column of(Option option, Signature given, Leniency leniency) {
        Vocabulary vocabulary = given.vocabulary();
        Column column = strict(option, vocabulary);
        if (!leniency.covers(option, vocabulary)) {
            return column;
        }
        if (option.owner() == Option.Owner.CONDUIT) {
            return column.lenient();
        }
        // No table for a later shape is older than that shape's dimensions.
        String shape = given.word(Options.SHAPE);
        if (shape != null && vocabulary.optionsOf(vocabulary.shape(shape)).contains(option)) {
            return column;
        }
        return Column.of(column.name(), column.quantity())
                .with(Column.Naming.TRADE, column.name())
                .with(Column.Naming.TRADE, column.names(Column.Naming.ALIAS).toArray(new String[0]));
    }
}
