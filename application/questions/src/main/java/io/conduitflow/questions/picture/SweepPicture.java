package io.conduitflow.questions.picture;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Drawing;
import io.conduitflow.questions.plan.Picture;
import io.conduitflow.questions.plan.Plan;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Response;
import io.conduitflow.report.Style;
import java.util.List;
import java.util.Objects;

/** Plots a question's answer, or the results and steps that {@code --results} names, against the variable of a sweep. */
public final class SweepPicture extends Picture {

    public SweepPicture() {
        super("sweep", "QUESTION [SHAPE]");
    }

    @Override
    public boolean plotsSweep() {
        return true;
    }

    @Override
    public String svg(Drawing drawing, Style style) {
        Planner planner = drawing.planner();
        Question question = Objects.requireNonNull(drawing.question());
        planner.word(Options.SWEEP);
        String names = drawing.request().signature().word(Options.RESULTS);
        Response response = Plan.answer(question, drawing.request(), planner.sources());
        if (names != null && PlottedNames.needSteps(names, response.fields())) {
            response = Plan.answer(question, drawing.request().with(Options.EXPLAIN, "yes"), planner.sources());
        }
        drawing.remarks().warn(response.warnings());
        drawing.remarks().assume(response.assumptions());
        SweepCurves curves = new SweepCurves(drawing.request(), response);
        List<Field> fields = curves.answer(question);
        Limit limit = response.limit();
        if (limit != null && fields.isEmpty()) {
            return Outcome.<String>none(limit).orThrow();
        }
        if (limit != null) {
            drawing.remarks()
                    .warn(
                            limit.code(),
                            Text.of("no answer {0}", "pas de solution {0}").with(limit.message()));
        }
        fields = names == null ? fields : PlottedNames.among(names, response.fields(), curves.steps());
        for (Field field : fields) {
            if (!curves.canDraw(field)) {
                throw Options.RESULTS.refusal(Text.of(
                                "--results names {0}, which has no number to plot in this sweep",
                                "--results désigne {0}, qui n’a aucune valeur à tracer dans ce balayage")
                        .with(field.column()));
            }
        }
        return curves.of(fields).svg(style);
    }
}
