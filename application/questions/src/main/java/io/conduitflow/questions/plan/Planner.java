package io.conduitflow.questions.plan;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.option.Leniency;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.option.Topic;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.questions.request.Origin;
import io.conduitflow.questions.request.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds one plan. It sees no number, and keeps track of the options that are claimed and of what is assumed. */
public final class Planner {
    private final Signature given;
    private final Sources sources;
    private final Map<Option, Origin> claimed;
    private final List<Input> inputs;
    private final Remarks remarks;
    private final boolean readsSurveyedWalls;

    public Planner(Signature given, Sources sources) {
        this(given, sources, true);
    }

    private Planner(Signature given, Sources sources, boolean readsSurveyedWalls) {
        this.given = given;
        this.sources = sources;
        this.claimed = new HashMap<>();
        this.inputs = new ArrayList<>();
        this.remarks = new Remarks();
        this.readsSurveyedWalls = readsSurveyedWalls;
    }

    private Planner(Signature derived, Planner same) {
        this.given = derived;
        this.sources = same.sources;
        this.claimed = same.claimed;
        this.inputs = same.inputs;
        this.remarks = same.remarks;
        this.readsSurveyedWalls = same.readsSurveyedWalls;
    }

    /** Plans something whole, or refuses an option that is missing, contradicts another or would be ignored. */
    public static <P> P plan(Signature given, Sources sources, Leniency leniency, Function<Planner, P> planning) {
        try {
            return new Planner(given, sources).complete(planning);
        } catch (InvalidInputException refusal) {
            // With banks, the request is no older than the walls beside the points.
            if (!leniency.coversSurveyedWalls() || !given.has(Options.POINTS) || given.has(Options.BANKS)) {
                throw refusal;
            }
            return new Planner(given, sources, false).completeInPlaceOf(refusal, planning);
        }
    }

    private <P> P complete(Function<Planner, P> planning) {
        try {
            P plan = planning.apply(this);
            requireAllUsed();
            return plan;
        } catch (InvalidInputException refusal) {
            throw given.attribute(refusal);
        }
    }

    private <P> P completeInPlaceOf(InvalidInputException refusal, Function<Planner, P> planning) {
        try {
            P plan = complete(planning);
            Text message = Text.of(
                    "the walls beside the points were not used, and the section has one wall. To use them: {0}",
                    "les parois notées à côté des points n’ont pas servi, et la section n’en a qu’une. Pour les utiliser : {0}");
            remarks.warn(QuestionCodes.UNREAD_COLUMN, message.with(refusal.text()));
            return plan;
        } catch (InvalidInputException otherCause) {
            throw refusal;
        }
    }

    /** Returns a planner for the same plan, which sees values that a stage supplies. */
    public Planner seeing(Signature derived) {
        return new Planner(derived, this);
    }

    /** Returns a planner for another plan of the same job, whose claims and remarks do not count for this one. */
    public Planner apart(Signature other) {
        return new Planner(other, sources, readsSurveyedWalls);
    }

    public boolean readsSurveyedWalls() {
        return readsSurveyedWalls;
    }

    /** Returns the numbers that have been claimed. */
    public List<Input> inputs() {
        return List.copyOf(inputs);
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
        Input input = new Input(option, parameter, given.name(option));
        inputs.add(input);
        return input;
    }

    public @Nullable Input numberIfGiven(Option option) {
        return has(option) ? number(option) : null;
    }

    /** Claims a word, or refuses if it is missing. */
    public String word(Option option) {
        claim(option);
        return Objects.requireNonNull(given.word(option));
    }

    /** Claims the name of what is to be found, which must be that of one of some options. */
    public String sought(List<Option> candidates) {
        String typed = word(Options.FOR);
        String option = given.name(Options.FOR);
        String name = Spelling.canonical(typed);
        if (name.equals(Options.DEPTH.name()) || name.equals(Options.FILL.name())) {
            throw Options.FOR.refusal(
                    Text.of("{0} {1} is the job of the command depth", "{0} {1} relève de la commande depth")
                            .with(option, name));
        }
        List<String> names = candidates.stream().map(Option::name).toList();
        if (!names.isEmpty() && !names.contains(name)) {
            throw Spelling.unknown(
                    Options.FOR.toString(),
                    Text.of(option + " cannot be {0} here", option + " ne peut pas valoir {0} ici"),
                    typed,
                    names);
        }
        return name;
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
        TableOpener.requireNamedTables(given, false);
        for (Option option : vocabulary().options()) {
            if (given.isExplicit(option)
                    && !uses(option)
                    && option.topic() != Topic.OUTPUT
                    && option.topic() != Topic.PLUGINS) {
                throw given.idle(option);
            }
        }
    }
}
