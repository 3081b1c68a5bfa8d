package io.conduitflow.questions.kind;

import io.conduitflow.core.Text;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.Topic;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.read.FillingReader;
import io.conduitflow.questions.read.FlowReader;
import io.conduitflow.questions.read.HeadReader;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.stage.Stages;
import io.conduitflow.solvers.Solution;
import java.util.List;

/** Finds a law's parameter from one reading. */
final class RoughnessQuestion extends ProblemQuestion {
    RoughnessQuestion() {
        super(
                "roughness",
                Text.of("roughness", "rugosité"),
                Unknown.ROUGHNESS,
                Text.of(
                        "the wall’s roughness, or the law’s own parameter",
                        "la rugosité de la paroi, ou le paramètre propre à la loi"),
                join(
                        CONDUIT,
                        FillingReader.OPTIONS,
                        HeadReader.OPTIONS,
                        FITTINGS,
                        Stages.USUAL,
                        FlowReader.OPTIONS,
                        List.of(Options.FOR, Options.METHOD)),
                "roughness circular --diameter 300mm --flow 150L/s --gradient 15m/km",
                "roughness rectangular-channel --width 4 --depth 1 --flow 6 --gradient 0.1% --for manning-n");
    }

    @Override
    public List<Field> answering(Result result) {
        Solution solution = result.solution();
        return solution == null
                ? List.of()
                : List.of(Fields.wall(solution.problem().sought().orElseThrow()));
    }

    @Override
    public boolean mayFind(Option option, Scope scope) {
        return option.topic() == Topic.WALL;
    }
}
