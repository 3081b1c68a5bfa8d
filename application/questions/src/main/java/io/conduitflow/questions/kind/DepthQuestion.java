package io.conduitflow.questions.kind;

import io.conduitflow.core.Text;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.questions.read.FlowReader;
import io.conduitflow.questions.read.HeadReader;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.Property;
import java.util.List;

/** Finds every normal depth. */
final class DepthQuestion extends ProblemQuestion {
    DepthQuestion() {
        super(
                "depth",
                Text.of("normal depth", "profondeur normale"),
                Unknown.DEPTH,
                Text.of(
                        "every normal depth, lowest first",
                        "toutes les profondeurs normales, de la plus faible à la plus forte"),
                join(CONDUIT, HeadReader.OPTIONS, AIDS, FlowReader.OPTIONS),
                "depth circular --diameter 1m --flow 900L/s --gradient 0.4% --roughness 1.5mm",
                "depth trapezoidal-channel --bottom-width 3 --side-slope 1.5 --flow 12 --slope 1:500 --strickler-k 40");
    }

    @Override
    public boolean findsArea() {
        return true;
    }

    @Override
    public List<Field> answering(Result result) {
        return List.of(Fields.of(Property.DEPTH));
    }

    @Override
    public List<Field> beside() {
        return join(
                List.of(Fields.DEVIATION),
                Fields.of(Property.WATER_LEVEL, Property.VELOCITY, Property.FILL),
                super.beside());
    }
}
