package io.conduitflow.questions.plan;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.Topic;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.questions.request.Origin;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.tables.TableOptions;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds one plan. It sees no number, and keeps track of the options that are claimed and of what is assumed. */
public final class Planner {
    private final Signature given;
    private final Sources sources;
    private final Map<Option, Origin> claimed;
    private final Remarks remarks;

    public Planner(Signature given, Sources sources) {
        this(given, sources, new HashMap<>(), new Remarks());
    }

    private Planner(Signature given, Sources sources, Map<Option, Origin> claimed, Remarks remarks) {
        this.given = given;
        this.sources = sources;
        this.claimed = claimed;
        this.remarks = remarks;
    }

    /** Returns a planner for the same plan, which sees values that a stage supplies. */
    public Planner seeing(Signature derived) {
        return new Planner(derived, sources, claimed, remarks);
    }

    public Signature given() {
        return given;
    }

    public Vocabulary vocabulary() {
        return given.vocabulary();
    }

    public Sources sources() {
        return sources;
    }

    /** Returns the remarks that hold whatever the numbers are. */
    public Remarks remarks() {
        return remarks;
    }

    public boolean has(Option option) {
        return given.has(option);
    }

    /** Claims a number, or refuses if it is missing. */
    public Input number(Option option) {
        return number(option, option.parameter());
    }

    /** Claims a number that has the range of one shape's or one law's own parameter. */
    public Input number(Option option, Parameter parameter) {
        claim(option);
        if (given.word(option) != null) {
            throw given.refusal(
                    Text.of(
                            "{0} must be a number here: it can be critical only where the flow or the velocity is given",
                            "{0} doit être un nombre ici : la profondeur critique suppose que le débit ou la vitesse soit donné"),
                    option);
        }
        return new Input(option, parameter, given.name(option));
    }

    public @Nullable Input numberIfGiven(Option option) {
        return has(option) ? number(option) : null;
    }

    /** Claims a word, or refuses if it is missing. */
    public String word(Option option) {
        claim(option);
        return Objects.requireNonNull(given.word(option));
    }

    /** Claims an option if it has a value, and tells whether it has. */
    public boolean flag(Option option) {
        if (has(option)) {
            claim(option);
        }
        return has(option);
    }

    private void claim(Option option) {
        if (!has(option)) {
            throw option.refusal(
                    Text.of("{0} is needed: {1}", "il manque {0} : {1}").with(given.name(option), option.help()));
        }
        claimed.put(option, given.origin(option));
    }

    /** Tells whether the plan uses this signature's own value of an option, and not one that a stage put over it. */
    public boolean uses(Option option) {
        return claimed.get(option) == given.origin(option);
    }

    /** Refuses the first explicit value that nothing has claimed, leaving aside those about output and plugins. */
    public void requireAllUsed() {
        for (Option option : vocabulary().options()) {
            if (given.isExplicit(option)
                    && !uses(option)
                    && option.topic() != Topic.OUTPUT
                    && option.topic() != Topic.PLUGINS) {
                throw given.idle(option);
            }
        }
    }

    /** Claims the options that say how to read a table. Those beside a batch describe its own table, not its rows'. */
    public TableOptions tableOptions() {
        TableOptions options = TableOptions.of(
                explicit(Options.SHEET),
                explicit(Options.DECIMAL),
                explicit(Options.ENCODING),
                explicit(Options.PASS_THROUGH));
        // The renamings that a batch's own table has no use for are left to the files that its rows name.
        boolean twoTables = has(Options.READINGS) && has(Options.POINTS);
        return has(Options.READ_AS) ? options.readingAs(word(Options.READ_AS), twoTables) : options;
    }

    private @Nullable String explicit(Option option) {
        return given.isExplicit(option) ? word(option) : null;
    }
}
