package io.conduitflow.cli.result;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.solvers.Solution;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a question gives: results and warnings, and the limit that it met if it is not fully answered. */
public final class Answer {
    private final List<Result> results;
    private final @Nullable Limit limit;
    private List<Warning> warnings = List.of();
    private List<Text> assumptions = List.of();
    private Map<String, Text> omitted = Map.of();
    private @Nullable Field swept;

    private Answer(List<Result> results, @Nullable Limit limit) {
        this.results = results;
        this.limit = limit;
    }

    /** Returns an answer, with no warnings yet. */
    public static Answer of(List<Result> results) {
        return new Answer(results, null);
    }

    /** Returns the lack of an answer. */
    public static Answer none(Limit limit) {
        return new Answer(List.of(), limit);
    }

    /** Returns the solutions of a problem with their warnings, or its limit. */
    public static Answer of(Outcome<List<Solution>> outcome) {
        if (outcome instanceof Outcome.NoAnswer<List<Solution>> none) {
            return none(none.limit());
        }
        List<Solution> solutions = outcome.orThrow();
        List<Result> results = new ArrayList<>(solutions.size());
        Answer answer = of(results);
        for (Solution solution : solutions) {
            results.add(Result.of(solution));
            answer.warn(solution.warnings());
        }
        return answer;
    }

    /** Returns these results and warnings with a limit, so that they are shown but the exit status is 1. */
    public Answer stoppedBy(Limit met) {
        Answer stopped = new Answer(results, met).warn(warnings).assuming(assumptions);
        stopped.swept = swept;
        return stopped;
    }

    /** Adds the warnings that it does not have yet, and returns this answer. */
    public Answer warn(List<Warning> more) {
        if (more.size() == 1 && warnings.isEmpty()) {
            warnings = List.copyOf(more);
        } else if (!more.isEmpty()) {
            Set<Warning> all = new LinkedHashSet<>(warnings);
            all.addAll(more);
            warnings = List.copyOf(all);
        }
        return this;
    }

    /** Names the defaults that were used, and returns this answer. */
    public Answer assuming(List<Text> defaults) {
        assumptions = defaults;
        return this;
    }

    /** Makes the results a table whose first column is a field that each of them has, and returns this answer. */
    public Answer sweeping(Field field) {
        swept = field;
        return this;
    }

    /** Says why some methods gave no result, and returns this answer. */
    public Answer omitting(Map<String, Text> reasons) {
        omitted = reasons;
        return this;
    }

    /** Returns, by id, why a comparison left out some methods. */
    public Map<String, Text> omitted() {
        return omitted;
    }

    /** Returns the results in order. */
    public List<Result> results() {
        return results;
    }

    /** Returns the limit that was met, or null. */
    public @Nullable Limit limit() {
        return limit;
    }

    /** Returns the warnings. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Returns the defaults that were used. */
    public List<Text> assumptions() {
        return assumptions;
    }

    /** Returns the field that a sweep varies, or null. */
    public @Nullable Field swept() {
        return swept;
    }
}
