package io.conduitflow.questions.kind;

import io.conduitflow.core.Text;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.questions.read.EndsReader;
import io.conduitflow.questions.read.FillingReader;
import io.conduitflow.questions.read.FlowReader;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.Property;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the gradient, and with it the head loss and the pressures along a length. */
final class GradientQuestion extends ProblemQuestion {
    GradientQuestion() {
        super(
                "gradient",
                Text.of("gradient, head loss", "pente, perte de charge"),
                Unknown.GRADIENT,
                Text.of(
                        "the gradient of a flow, and the head loss over a length",
                        "le gradient pour un débit donné, et la perte de charge sur une longueur"),
                join(CONDUIT, FillingReader.OPTIONS, EndsReader.LEVELS, FITTINGS, AIDS, FlowReader.OPTIONS),
                "gradient circular --diameter 300mm --flow 120L/s --length 2km --roughness 0.03mm",
                "gradient circular --diameter 200mm --velocity 0.6 --manning-n 0.013",
                "gradient rectangular-channel --width 3 --flow 5 --depth critical --manning-n 0.015");
    }

    @Override
    public List<Field> answering(Result result) {
        return List.of(Fields.of(Property.GRADIENT), Fields.HEAD_LOSS);
    }

    @Override
    public @Nullable Field uncertain(Result result, List<Field> fields) {
        return fields.contains(Fields.HEAD_LOSS) ? Fields.HEAD_LOSS : null;
    }
}
