package io.conduitflow.questions.profile;

import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.profiles.Profiles;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.OptionTable;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.read.ConduitTable;
import io.conduitflow.questions.read.Conduits;
import io.conduitflow.questions.read.FluidReader;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.rows.Rows;
import java.util.List;

/** Reads a line of reaches from a table. Options supply what a row lacks. */
final class ReachTable {
    private static final Rows.Kind KIND = new Rows.Kind(
            Options.REACHES.toString(),
            Profiles.MOST_REACHES,
            Text.of("a line has at most {0} reaches", "une ligne d’eau compte au plus {0} tronçons"));

    /** What a whole line shares. A cell that gives one is warned of, since its author expects it to count. */
    private static final List<Option> OF_LINE =
            Question.join(List.of(Options.UPSTREAM_DEPTH, Options.DOWNSTREAM_DEPTH), FluidReader.OPTIONS);

    private final String file;
    private final ConduitTable<GivenReach> reaches;

    ReachTable(Planner planner, Question question) {
        file = planner.word(Options.REACHES);
        List<Option> ofReach = question.columns(planner.vocabulary());
        ofReach.removeAll(OF_LINE);
        ofReach.remove(Options.TO_DEPTH);
        reaches = new ConduitTable<>(
                planner,
                question,
                new OptionTable.Wanted(file, Options.REACHES, ofReach, List.of()),
                OF_LINE,
                ReachTable::plan);
    }

    private static ConduitTable.Reader<GivenReach> plan(Planner ofRow) {
        ReachReader reader = new ReachReader(ofRow, true, true);
        OF_LINE.stream().filter(ofRow::flag).forEach(option -> warnOfShared(option, ofRow));
        boolean ownsLoss = ofRow.given().isExplicit(Options.MINOR_LOSS);
        return (cells, numbers, remarks) -> {
            GivenReach reach = reader.in(cells.label(), numbers, remarks);
            if (cells.isFirst() && ownsLoss && reach.reach().minorLoss() > 0) {
                remarks.warn(List.of(ReachReader.NO_JUNCTION));
            }
            return reach;
        };
    }

    private static void warnOfShared(Option option, Planner ofRow) {
        Text message = Text.of(
                "the column {0} is not used, since it holds for the whole line: give {1} beside the table",
                "la colonne {0} ne sert pas, car cette donnée vaut pour toute la ligne d’eau : donnez {1} à côté du tableau");
        ofRow.remarks()
                .warn(
                        QuestionCodes.UNREAD_COLUMN,
                        message.with(ofRow.given().name(option), ofRow.given().nameBeside(option)));
    }

    /** Returns at least one reach, or refuses with every fault: a line with a gap would mislead. */
    List<GivenReach> in(Numbers numbers, Remarks remarks) {
        Text unused = Text.of("no reach uses {0}: leave it out", "aucun tronçon n’utilise {0} : retirez-le");
        Conduits<GivenReach> read = reaches.read(numbers, KIND, unused, table -> new TotalRow(table, remarks)::isReach);
        List<GivenReach> line = read.values();
        if (line.isEmpty()) {
            throw Options.REACHES.refusal(
                    Text.of("{0} has no reach", "{0} ne contient aucun tronçon").with(Excerpt.of(file)));
        }
        read.check(index -> known(line.get(index).channel()), remarks);
        return line;
    }

    /** A row's checks need only its channel. The doubts about units tell a conduit from a canal by its having a fill. */
    private static Result known(Channel channel) {
        return channel.result(List.of()).with(Fields.GREATEST_FILL, channel.fill(0));
    }
}
