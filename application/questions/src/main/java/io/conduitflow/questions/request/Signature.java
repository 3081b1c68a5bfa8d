package io.conduitflow.questions.request;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Folding;
import io.conduitflow.questions.option.Leniency;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All of a request but its numbers: which options have a value, and the words. Equal signatures share one plan. */
public final class Signature {
    private final Vocabulary vocabulary;
    private final Naming naming;

    /** Null unless this is the signature of a row. */
    private final @Nullable OfTable table;

    private final Origin[] origins;
    private final @Nullable String[] words;

    /** What the rows of one table share. It is compared by identity. */
    private static final class OfTable {
        final Map<Option, String> headers;
        final Set<Option> lenient;

        OfTable(Map<Option, String> headers, Set<Option> lenient) {
            this.headers = Map.copyOf(headers);
            this.lenient = Set.copyOf(lenient);
        }
    }

    private Signature(
            Vocabulary vocabulary, Naming naming, @Nullable OfTable table, Origin[] origins, @Nullable String[] words) {
        this.vocabulary = vocabulary;
        this.naming = naming;
        this.table = table;
        this.origins = origins;
        this.words = words;
    }

    static Signature empty(Vocabulary vocabulary, Naming naming) {
        Origin[] origins = new Origin[vocabulary.options().size()];
        Arrays.fill(origins, Origin.ABSENT);
        return new Signature(vocabulary, naming, null, origins, new String[origins.length]);
    }

    /** Returns this signature with an option from some origin, and its word if it takes one. */
    public Signature with(Option option, Origin origin, @Nullable String word) {
        Signature copy = new Signature(vocabulary, naming, table, origins.clone(), words.clone());
        copy.origins[option.index()] = origin;
        copy.words[option.index()] = word;
        return copy;
    }

    public Signature deriving(Option number) {
        return with(number, Origin.DERIVED, null);
    }

    public Signature without(Option option) {
        return with(option, Origin.ABSENT, null);
    }

    /**
     * Returns the signature of a table's row that has no cell yet, in which each of these values is a default.
     *
     * @param headers that of each column
     * @param lenient the columns that the table's {@link Leniency} covers
     */
    public Signature asDefaults(Map<Option, String> headers, Set<Option> lenient) {
        Origin[] defaults = new Origin[origins.length];
        for (int i = 0; i < origins.length; i++) {
            defaults[i] = origins[i] == Origin.ABSENT ? Origin.ABSENT : Origin.DEFAULT;
        }
        return new Signature(vocabulary, naming, new OfTable(headers, lenient), defaults, words);
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    public boolean isRow() {
        return table != null;
    }

    /** Returns the header over the cell that gives an option; null if no cell does. */
    public @Nullable String header(Option option) {
        return table == null || origin(option) != Origin.GIVEN ? null : table.headers.get(option);
    }

    /** Tells whether an option comes from a cell that may be a mere remark, and so must not fail a row that can do without it. */
    public boolean mayBeRemark(Option option) {
        return table != null && origin(option) == Origin.GIVEN && table.lenient.contains(option);
    }

    public Origin origin(Option option) {
        return origins[option.index()];
    }

    public boolean has(Option option) {
        return origin(option) != Origin.ABSENT;
    }

    public boolean isExplicit(Option option) {
        return origin(option).isExplicit();
    }

    public boolean outranks(Option option, Option rival) {
        return origin(option).outranks(origin(rival));
    }

    /** Returns an option's word, or null if it has none. */
    public @Nullable String word(Option option) {
        return words[option.index()];
    }

    public boolean printsUsUnits() {
        return "us".equals(word(Options.UNITS));
    }

    /** Returns the options that have a value, among those that may name a table. */
    public List<Option> tables() {
        List<Option> tables = new ArrayList<>();
        for (Option option : vocabulary.options()) {
            if (option.namesTable() && has(option)) {
                tables.add(option);
            }
        }
        return tables;
    }

    /** Returns the one of two rivals that holds, or null if neither has a value. Refuses two of one weight. */
    public @Nullable Option either(@Nullable Option first, @Nullable Option second) {
        if (first == null || !has(first)) {
            return second != null && has(second) ? second : null;
        }
        if (second == null || outranks(first, second)) {
            return first;
        }
        if (outranks(second, first)) {
            return second;
        }
        throw contradiction(first, second);
    }

    public InvalidInputException contradiction(Option first, Option second) {
        return refusal(
                Text.of("{0} contradicts {1}: give one of them", "{0} contredit {1} : ne donnez que l’un des deux"),
                second,
                first);
    }

    public InvalidInputException idle(Option option) {
        return refusal(
                Text.of("{0} would have no effect here: leave it out", "{0} serait sans effet ici : retirez-le"),
                option);
    }

    /** Returns the refusal of the first of some options, whose names fill the message's placeholders. */
    public InvalidInputException refusal(Text message, Option... options) {
        return options[0].refusal(message.with(names(List.of(options)).toArray()));
    }

    /** Returns what messages call an option. A row's cell goes by its column, whatever the front end. */
    public String name(Option option) {
        return (isRow() && origin(option) != Origin.DEFAULT ? Naming.KEYS : naming).of(vocabulary.spelling(option));
    }

    /** Returns what messages call an option that is typed, and not read from a row. */
    public String nameBeside(Option option) {
        return naming.of(vocabulary.spelling(option));
    }

    public List<String> names(List<Option> options) {
        List<String> names = new ArrayList<>();
        for (Option option : options) {
            names.add(name(option));
        }
        return names;
    }

    /**
     * Puts an option before a refusal by the library, which knows an input only by its bare name.
     * One that lists a table's faults as its cause names their places itself.
     */
    public InvalidInputException attribute(InvalidInputException refusal) {
        Option option = vocabulary.find(refusal.parameter());
        if (option == null
                || option.equals(Options.SHAPE)
                || refusal.getCause() != null
                || isRow()
                || naming == Naming.KEYS
                || !(has(option) || option.equals(Options.DEPTH))) {
            return refusal;
        }
        // "depth is too great" becomes "--depth is too great", and any other message follows "--depth: ".
        boolean startsWithIt = Folding.translations(refusal.text()).stream()
                .allMatch(words -> words.startsWith(refusal.parameter() + " "));
        return option.refusal((startsWithIt ? Text.of("--{1}") : Text.of("{0}: {1}", "{0} : {1}"))
                .with(name(option), refusal.text()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Signature that
                && vocabulary.equals(that.vocabulary)
                && naming == that.naming
                && Objects.equals(table, that.table)
                && Arrays.equals(origins, that.origins)
                && Arrays.equals(words, that.words);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(origins) + Arrays.hashCode(words);
    }
}
