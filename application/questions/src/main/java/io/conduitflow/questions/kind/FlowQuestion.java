package io.conduitflow.questions.kind;

import io.conduitflow.core.Text;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.read.FillingReader;
import io.conduitflow.questions.read.HeadReader;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.Property;
import java.util.List;

/** Finds the flow. */
final class FlowQuestion extends ProblemQuestion {
    FlowQuestion() {
        super(
                "flow",
                Text.of("flow", "débit"),
                Unknown.FLOW,
                Text.of("the flow at a gradient", "le débit, pour un gradient donné"),
                join(CONDUIT, FillingReader.OPTIONS, HeadReader.OPTIONS, FITTINGS, AIDS, List.of(Options.VELOCITY)),
                "flow circular --diameter 24in --gradient 0.5% --manning-n 0.013 --units us",
                "flow circular --diameter 300mm --head-loss 150m --length 10km --roughness 0.03mm");
    }

    @Override
    public List<Field> answering(Result result) {
        return List.of(Fields.of(Property.FLOW));
    }
}
