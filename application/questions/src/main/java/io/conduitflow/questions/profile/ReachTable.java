package io.conduitflow.questions.profile;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.profiles.Profiles;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.option.Topic;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.plan.Sources;
import io.conduitflow.questions.plan.TablePlan;
import io.conduitflow.questions.read.SummaryRows;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.result.Failure;
import io.conduitflow.questions.result.Response;
import io.conduitflow.tables.Row;
import io.conduitflow.tables.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a line of reaches from a table. Options supply what a row lacks. */
final class ReachTable {
    /** A fault of a whole column would otherwise be told once for each row. */
    private static final int MOST_OF_A_KIND = 5;

    private final Signature ofRows;
    private final Sources sources;
    private final String file;

    /** Claims the file and every value of a reach. Whether a row uses them is known only once it is read. */
    ReachTable(Planner planner) {
        file = planner.word(Options.REACHES);
        sources = planner.sources();
        ReachQuestion question = new ReachQuestion();
        Signature rest = planner.given();
        for (Option option : planner.vocabulary().options()) {
            if (question.takes(option) && !ReachQuestion.OF_LINE.contains(option)) {
                planner.flag(option);
            } else if (option.topic() != Topic.OUTPUT) {
                rest = rest.without(option);
            }
        }
        ofRows = rest;
    }

    /** Returns at least one reach, or refuses the first bad row: a line with a gap would mislead. */
    List<GivenReach> in(Numbers numbers, Remarks remarks) {
        ReachQuestion question = new ReachQuestion();
        try (TablePlan plan = new TablePlan(question, new Request(ofRows, numbers), sources, file)) {
            List<GivenReach> reaches = read(plan, question, remarks);
            if (reaches.isEmpty()) {
                throw Options.REACHES.refusal(Text.of("{0} has no reach", "{0} ne contient aucun tronçon")
                        .with(Excerpt.of(file)));
            }
            List<String> idle = plan.idleOptions();
            if (!idle.isEmpty()) {
                throw new InvalidInputException(
                        idle.get(0),
                        Text.of("no reach uses {0}: leave it out", "aucun tronçon n’utilise {0} : retirez-le")
                                .with(idle.get(0)));
            }
            return reaches;
        }
    }

    private static List<GivenReach> read(TablePlan plan, ReachQuestion question, Remarks remarks) {
        Table table = plan.table();
        TablePlan.RowSolver solver = plan.solver();
        SummaryRows summaries = new SummaryRows(table.headers().size());
        boolean hasNames = !plan.reads(0);
        List<GivenReach> reaches = new ArrayList<>();
        Map<Warning, List<Text>> doubts = new LinkedHashMap<>();
        for (Row row = table.next(); row != null; row = table.next()) {
            if (reaches.size() == Profiles.MOST_REACHES) {
                throw row.refusal(
                        Text.of("a line has at most {0} reaches", "une ligne d’eau compte au plus {0} tronçons")
                                .with(Profiles.MOST_REACHES));
            }
            if (summaries.of(row) != null) {
                Text summary = Text.of(
                        "the row looks like a total or a summary, and was left out; if it is a reach, rename it",
                        "la ligne ressemble à un total ou à un résumé, et a été écartée ; si c’est un tronçon, renommez-le");
                remarks.warn(QuestionCodes.DOUBTFUL_ROW, row.refusal(summary).text());
                continue;
            }
            Response response = solver.solve(row);
            Failure failure = response.failure();
            if (failure != null) {
                throw Options.REACHES.refusal(row.refusal(failure.message()).text());
            }
            remarks.assume(response.assumptions());
            for (Warning warning : response.warnings()) {
                doubts.computeIfAbsent(warning, any -> new ArrayList<>())
                        .add(row.refusal(warning.message()).text());
            }
            String name = hasNames && row.has(0) ? Excerpt.of(row.cell(0).strip()) : "";
            reaches.add(new GivenReach(
                    name, question.last().channel(), question.last().reach()));
        }
        tell(doubts, reaches.size(), remarks);
        return reaches;
    }

    /** Names the first line of each doubt, unless every row has it. */
    private static void tell(Map<Warning, List<Text>> doubts, int rows, Remarks remarks) {
        Map<String, Integer> told = new HashMap<>();
        Map<String, Integer> untold = new LinkedHashMap<>();
        doubts.forEach((warning, lines) -> {
            String code = warning.code();
            if (lines.size() == rows) {
                remarks.warn(List.of(warning));
                return;
            }
            for (Text line : lines) {
                if (told.merge(code, 1, Integer::sum) <= MOST_OF_A_KIND) {
                    remarks.warn(code, line);
                } else {
                    untold.merge(code, 1, Integer::sum);
                }
            }
        });
        Text more = Text.of(
                "further doubts of this kind in the table: {0}", "autres doutes de ce genre dans le tableau : {0}");
        untold.forEach((code, count) -> remarks.warn(code, more.with(count)));
    }
}
