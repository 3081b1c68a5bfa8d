package io.conduitflow.questions.plan;

import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.Property;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Something that can be asked. One subclass states its options, fields, calculation, note, help and examples. */
public abstract class Question {
    private final String id;
    private final Text summary;
    private final List<String> examples;
    private final Set<Option> options;

    /** Takes one phrase that says what it gives, and command lines for help without the leading {@code conduit}. */
    protected Question(String id, Text summary, List<Option> options, String... examples) {
        this.id = id;
        this.summary = summary;
        this.options = new HashSet<>(options);
        this.examples = List.of(examples);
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

    /** Tells whether a flow and a velocity together answer it, in place of a gradient. */
    public boolean findsArea() {
        return false;
    }

    /** Tells whether the gradient and the levels are those of a bed, which may be level or rise. */
    public boolean followsBed() {
        return false;
    }

    /** Tells whether it can be asked of each row of a table. */
    public boolean suitsTables() {
        return takes(Options.SHAPE);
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
