package io.conduitflow.questions.json;

import io.conduitflow.core.method.Step;
import io.conduitflow.report.Check;
import io.conduitflow.report.Style;
import io.conduitflow.report.Working;
import java.util.List;

/** Writes the steps and the checks of one solution. */
final class WorkingJson {
    private WorkingJson() {}

    static void members(Json json, Working working, Style style) {
        steps(json, working.steps(), style);
        json.key("checks").array();
        for (Check check : working.checks()) {
            json.object()
                    .put("id", check.id())
                    .put("kind", check.kind().id())
                    .put("expected", check.expected().value())
                    .put("value", check.value().orElse(Double.NaN))
                    .put("unit", check.expected().quantity().unit())
                    .put("deviation", check.deviation().orElse(Double.NaN))
                    .put("remark", check.remark().render(style));
            steps(json, check.steps(), style);
            json.endObject();
        }
        json.endArray();
    }

    private static void steps(Json json, List<Step> steps, Style style) {
        json.key("steps").array();
        for (Step step : steps) {
            json.object()
                    .put("symbol", step.symbol())
                    .put("label", step.label().render(style))
                    .put("formula", step.formula().render(style.forSteps()))
                    .put("substitution", step.substitution().render(style.forSteps()))
                    .put("value", step.result().value())
                    .put("unit", step.result().quantity().unit());
            if (step.round() > 0) {
                json.put("round", step.round());
            }
            json.endObject();
        }
        json.endArray();
    }
}
