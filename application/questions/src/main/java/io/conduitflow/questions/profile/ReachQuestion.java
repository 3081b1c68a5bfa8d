package io.conduitflow.questions.profile;

import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.plan.Stage;
import io.conduitflow.questions.read.FluidReader;
import io.conduitflow.questions.result.Draft;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.stage.Stages;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Is asked of each row of a table of reaches, so that it is read as any batch is. One for each reading of a table. */
final class ReachQuestion extends Question {
    /** What a whole line shares. A cell that gives one is warned of, since its author expects it to count. */
    static final List<Option> OF_LINE =
            join(List.of(Options.UPSTREAM_DEPTH, Options.DOWNSTREAM_DEPTH), FluidReader.OPTIONS);

    private @Nullable GivenReach last;

    ReachQuestion() {
        super("profile", Options.REACHES.help(), join(ReachReader.OPTIONS, OF_LINE));
    }

    /** Returns the reach of the last row that was answered. */
    GivenReach last() {
        return Objects.requireNonNull(last);
    }

    @Override
    protected List<Stage> stages() {
        return join(Stages.OUTER, Stages.OF_DATA);
    }

    @Override
    protected List<Field> fields(Scope scope) {
        return ProfileFields.ofChannel(scope);
    }

    @Override
    protected Calculation plan(Planner planner) {
        ReachReader reader = new ReachReader(planner, true, true);
        for (Option shared : OF_LINE) {
            if (planner.flag(shared)) {
                Text message = Text.of(
                        "the column {0} is not used, since it holds for the whole line: give {1} beside the table",
                        "la colonne {0} ne sert pas, car cette donnée vaut pour toute la ligne d’eau : donnez {1} à côté du tableau");
                planner.remarks()
                        .warn(
                                QuestionCodes.UNREAD_COLUMN,
                                message.with(
                                        planner.given().name(shared),
                                        planner.given().nameBeside(shared)));
            }
        }
        boolean ownsLoss = planner.given().isExplicit(Options.MINOR_LOSS);
        return (numbers, remarks) -> {
            GivenReach reach = reader.in(numbers, remarks);
            if (last == null && ownsLoss && reach.reach().minorLoss() > 0) {
                remarks.warn(List.of(ReachReader.NO_JUNCTION));
            }
            last = reach;
            // The doubts about units tell a conduit from a channel by its having a fill.
            Channel channel = reach.channel();
            return Draft.of(List.of(channel.result(List.of()).with(Fields.GREATEST_FILL, channel.fill(0))), null);
        };
    }

    @Override
    public List<Field> answering(Result result) {
        return List.of();
    }

    @Override
    public boolean followsBed() {
        return true;
    }
}
