package io.conduitflow.report;

import io.conduitflow.core.Text;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Step;
import io.conduitflow.report.shared.Conduit;
import io.conduitflow.report.wording.CaseWarning;
import io.conduitflow.solvers.Continuity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Gathers the contents of a note on answers that Q = V·A gives with no friction law, and so with no checks. */
final class ContinuityContents {
    private ContinuityContents() {}

    static Contents of(List<Continuity> answers) {
        Continuity first = answers.get(0);
        Problem problem = first.problem();
        List<Case> cases = new ArrayList<>();
        List<CaseWarning> warnings = new ArrayList<>();
        List<Function<Style, String>> pictures = new ArrayList<>();
        for (Continuity answer : answers) {
            Optional<Text> label = answers.size() == 1
                    ? Optional.empty()
                    : Optional.of(Text.of("solution {0}").with(cases.size() + 1));
            Conduit conduit = conduit(answer);
            Sought sought = Sought.of(problem, conduit, answer.answer());
            List<Datum> results =
                    new ArrayList<>(Datum.each(conduit, answer.dimensions().keySet(), ""));
            results.add(Datum.ofResult(
                    Property.AREA, answer.section().at(answer.depth()).area()));
            cases.add(new Case(
                    label, List.of(sought.datum()), results, new Working(steps(answer), List.of()), Optional.empty()));
            answer.warnings().forEach(warning -> warnings.add(new CaseWarning(label, warning)));
            SectionPlot plot = SectionPlot.of(conduit);
            pictures.add(plot.withDepth(answer.depth())::svg);
        }
        List<Datum> data = FlowContents.given(problem, conduit(first));
        if (problem.isAtCriticalDepth()) {
            data.add(FlowContents.gravity(problem.fluid()));
        }
        Text subject = FlowContents.subject(
                Sought.of(problem, conduit(first), first.answer()).label(), problem.shape());
        return new Contents(subject, data, List.of(), cases, warnings, pictures);
    }

    private static Conduit conduit(Continuity answer) {
        return new Conduit(answer.problem().shape(), answer.dimensions(), answer.section());
    }

    private static List<Step> steps(Continuity answer) {
        PropertyRecorder recorder = new PropertyRecorder();
        new GivenMotion(answer.problem(), conduit(answer), recorder)
                .write(answer.answer(), answer.depth(), answer.flow());
        return recorder.take();
    }
}
