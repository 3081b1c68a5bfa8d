package io.conduitflow.questions.kind;

import io.conduitflow.core.Outcome;
import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.read.ProblemReader;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.result.Draft;
import io.conduitflow.questions.result.Geometry;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.Note;
import io.conduitflow.solvers.Continuity;
import java.util.ArrayList;
import java.util.List;

/** Answers a problem that has no wall by Q = V·A, with the geometry that a section's question gives. */
record ContinuityCalculation(ProblemReader reader) implements Calculation {
    @Override
    public Draft run(Numbers numbers, Remarks remarks) {
        Outcome<List<Continuity>> outcome = Continuity.solve(reader.in(numbers, remarks));
        if (outcome instanceof Outcome.NoAnswer<List<Continuity>> none) {
            return Draft.none(none.limit());
        }
        List<Continuity> answers = outcome.orThrow();
        List<Result> results = new ArrayList<>();
        for (Continuity answer : answers) {
            remarks.warn(answer.warnings());
            results.add(Geometry.of(answer));
        }
        return Draft.of(results, () -> Note.ofContinuity(answers));
    }
}
