package io.conduitflow.testkit;

import io.conduitflow.core.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One rule of the contract, which {@code rules.properties} words.
 *
 * @param test throws {@link Breach} at the first case that breaks the rule
 */
record ContractCheck<T extends ContractCheck.Subject>(String id, Consumer<T> test) {
    private static final Wording RULES = new Wording("rules.properties");
    private static final Text CREATES = RULES.of("creates");

    /** A section or a wall that is checked. */
    interface Subject {
        /** Returns the values that it was made from. */
        Text label();
    }

    /** Runs each check on every subject. The first check is the one without which the others mean nothing. */
    static <T extends Subject> List<Verdict> runAll(
            String kind, Supplier<List<T>> subjects, List<ContractCheck<T>> checks) {
        List<T> all;
        try {
            all = subjects.get();
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError thrown) {
            return List.of(new Verdict("creates", CREATES, Breach.explain(thrown)));
        }
        List<Verdict> verdicts = new ArrayList<>(List.of(new Verdict("creates", CREATES, null)));
        for (ContractCheck<T> check : checks) {
            Verdict verdict = check.run(RULES.of(kind + "." + check.id), all);
            verdicts.add(verdict);
            if (verdict.failure().isPresent() && check.equals(checks.get(0))) {
                break;
            }
        }
        return List.copyOf(verdicts);
    }

    private Verdict run(Text rule, List<T> subjects) {
        for (T subject : subjects) {
            try {
                test.accept(subject);
            } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError thrown) {
                Text failure = Text.of("With {0}: {1}.", "Avec {0} : {1}.");
                return new Verdict(id, rule, failure.with(subject.label(), Breach.explain(thrown)));
            }
        }
        return new Verdict(id, rule, null);
    }

    /** Tells whether two numbers agree to a share of the larger; NaN agrees with nothing. */
    static boolean agree(double a, double b, double share) {
        return Math.abs(a - b) <= share * Math.max(Math.abs(a), Math.abs(b));
    }
}
