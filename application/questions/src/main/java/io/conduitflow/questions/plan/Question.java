package io.conduitflow.questions.plan;

import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Leniency;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.Property;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Something that can be asked. One subclass states its options, fields, calculation, note, help and examples. */
public abstract class Question {
    private final String id;
    private final Text caption;
    private final Text summary;
    private final List<String> examples;
    private final Set<Option> options;

    /**
     * Declares a question.
     *
     * @param caption what it finds, in the few words that a form has room for
     * @param summary one phrase that says what it gives
     * @param options those that it takes, in the order in which a command line gives any operands
     * @param examples command lines for help, without the leading {@code conduit}
     */
    protected Question(String id, Text caption, Text summary, List<Option> options, String... examples) {
        this.id = id;
        this.caption = caption;
        this.summary = summary;
        this.options = new LinkedHashSet<>(options);
        this.examples = List.of(examples);
        for (Option option : options) {
            if (option.namesTable()) {
                this.options.addAll(Options.TABLE_SETTINGS);
            }
        }
    }

    /** Returns some groups of options, or of fields, as one list. */
    @SafeVarargs
    public static <T> List<T> join(List<T>... groups) {
        List<T> all = new ArrayList<>();
        for (List<T> group : groups) {
            all.addAll(group);
        }
        return Collections.unmodifiableList(all);
    }

    /** Returns the stages that may be wrapped round it, the outermost first. */
    protected abstract List<Stage> stages();

    /** Returns the fields that its own calculation can fill. No format writes any other. */
    protected abstract List<Field> fields(Scope scope);

    /** Claims its options, and returns the calculation, whose draft makes the note. */
    protected abstract Calculation plan(Planner planner);

    /** Returns the fields that answer it, the unknown first. Some may not apply. */
    public abstract List<Field> answering(Result result);

    /** Returns the columns that follow the answer where text shows several results as a table. */
    public List<Field> beside() {
        return List.of(
                Fields.DEVIATION,
                Fields.of(Property.VELOCITY),
                Fields.of(Property.FROUDE),
                Fields.HEAD_LOSS,
                Fields.REGIME);
    }

    /** Returns the one of its fields whose uncertainty is stated; null where that is plainly the problem's unknown. */
    public @Nullable Field uncertain(Result result, List<Field> fields) {
        return answering(result).get(0);
    }

    /** Tells whether a result may hold another value of an option than its row did, or one where the row had none. */
    public boolean mayFind(Option option, Scope scope) {
        return false;
    }

    /** Tells whether an option is a dimension or a law's parameter that it may find. */
    final boolean seeks(Option option, Scope scope) {
        return option.owner() != Option.Owner.CONDUIT && mayFind(option, scope);
    }

    /** Tells whether a flow and a velocity together answer it, in place of a gradient. */
    public boolean findsArea() {
        return false;
    }

    /** Tells whether the gradient and the levels are those of a bed, which may be level or rise. */
    public boolean followsBed() {
        return false;
    }

    /** Returns the pictures of its answers, each of which is then a kind of {@code plot}. */
    public List<Picture> pictures() {
        return List.of();
    }

    /** Tells whether its pictures can show a result. */
    public boolean canDraw(Result result) {
        return true;
    }

    /** Tells whether it can be asked of each row of a table. */
    public boolean suitsTables() {
        return takes(Options.SHAPE) && operands().isEmpty();
    }

    /** Tells whether a command line gives its shape as a word, before any table. */
    public boolean takesShapeAsWord() {
        return takes(Options.SHAPE);
    }

    /** Returns the options that name the tables which a command line gives as words. */
    public final List<Option> operands() {
        List<Option> operands = new ArrayList<>();
        for (Option option : options) {
            if (option.isOperand()) {
                operands.add(option);
            }
        }
        return operands;
    }

    /** Returns the words that follow its name in help, such as {@code SHAPE FILE}. */
    public final String form() {
        StringBuilder form = new StringBuilder(takesShapeAsWord() ? "SHAPE" : "");
        for (Option operand : operands()) {
            form.append(' ').append(operand.placeholder());
        }
        return form.toString().strip();
    }

    /** Returns the options that it takes and that a row can give. */
    public final List<Option> columns(Vocabulary vocabulary) {
        List<Option> columns = new ArrayList<>();
        for (Option option : vocabulary.options()) {
            if (option.canBeColumn() && takes(option)) {
                columns.add(option);
            }
        }
        return columns;
    }

    /** Returns how much its tables may hold that it cannot read. */
    public final Leniency leniency() {
        return Leniency.of(id);
    }

    public final Text caption() {
        return caption;
    }

    public final Text summary() {
        return summary;
    }

    public final List<String> examples() {
        return examples;
    }

    public final String id() {
        return id;
    }

    /** Tells whether an option can bear on it. Those about output and plugins never do. */
    public final boolean takes(Option option) {
        return switch (option.owner()) {
            case CONDUIT -> options.contains(option);
            case SHAPE -> options.contains(Options.SHAPE);
            case LAW -> options.contains(Options.SHAPE) && options.contains(Options.LAW);
        };
    }
}
