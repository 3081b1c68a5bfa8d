package io.conduitflow.report;

import io.conduitflow.core.Text;
import io.conduitflow.report.shared.Lists;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Solution;
import java.util.List;
import java.util.Optional;

/**
 * One answer in a note.
 *
 * @param label what tells it from the others; empty if it is alone
 * @param answer the few values that were asked for
 * @param results all that follows from them
 * @param working its steps and checks
 * @param state its flow, if it has one
 * @param solution what it was made from, if it solves a problem
 */
record Case(
        Optional<Text> label,
        List<Datum> answer,
        List<Datum> results,
        Working working,
        Optional<FlowState> state,
        Optional<Solution> solution) {
    Case(Optional<Text> label, List<Datum> answer, List<Datum> results, Working working, Optional<Solution> solution) {
        this(label, answer, results, working, solution.map(Solution::state), solution);
    }

    Case withAnswer(Datum more) {
        return new Case(label, Lists.plus(answer, more), results, working, state, solution);
    }

    Case withWorking(Working other) {
        return new Case(label, answer, results, other, state, solution);
    }

    Case labelledAtLeast(Text name) {
        return new Case(Optional.of(label.orElse(name)), answer, results, working, state, solution);
    }

    boolean findsGradient() {
        return solution.isPresent() && GivenMotion.findsGradient(solution.get().problem());
    }

    /** Returns a heading with this case's label after it. */
    Text qualify(Text heading) {
        return label.map(name -> Text.of("{0}, {1}").with(heading, name)).orElse(heading);
    }
}
