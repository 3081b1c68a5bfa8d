package io.conduitflow.questions.survey;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.design.Material;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.request.OptionColumns;
import io.conduitflow.questions.rows.Cells;
import io.conduitflow.questions.wall.LawChoice;
import io.conduitflow.questions.wall.MaterialReader;
import io.conduitflow.tables.Row;
import io.conduitflow.tables.Table;
import io.conduitflow.tables.column.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the wall beside each point of a survey: a law's parameters, or a material. */
final class WallColumns {
    private final Planner planner;
    private final Map<Column, Option> columns = new LinkedHashMap<>();
    private @Nullable FrictionLaw law;
    private @Nullable Warning doubt;

    WallColumns(Planner planner) {
        this.planner = planner;
        for (Option option : planner.readsSurveyedWalls() ? options(planner) : List.<Option>of()) {
            columns.put(OptionColumns.strict(option, planner.vocabulary()).lenient(), option);
        }
    }

    private static List<Option> options(Planner planner) {
        List<Option> options = new ArrayList<>(planner.vocabulary().optionsOf(Option.Owner.LAW));
        options.add(Options.MATERIAL);
        return options;
    }

    /** Returns all that the walls depend on besides the file. */
    static List<?> key(Planner planner) {
        return List.of(
                planner.readsSurveyedWalls(),
                String.valueOf(planner.given().word(Options.LAW)),
                String.valueOf(planner.given().word(Options.FOR)),
                options(planner).stream().filter(planner::has).toList());
    }

    List<Column> wanted() {
        return List.copyOf(columns.keySet());
    }

    /** Keeps the columns of one law, and passes the others through. */
    void settle(Table table, SurveyColumns others) {
        columns.keySet().removeIf(column -> !table.has(column) || others.uses(column));
        if (columns.isEmpty()) {
            return;
        }
        List<Column> present = wanted();
        law = LawChoice.namedLaw(planner);
        boolean hasOwnWall = options(planner).stream().anyMatch(planner::has);
        columns.keySet().removeIf(column -> isRemark(table, column, hasOwnWall));
        if (!columns.isEmpty()) {
            Option first = columns.values().iterator().next();
            FrictionLaw settled = law != null
                    ? law
                    : LawChoice.lawOf(
                            planner.given(),
                            first.equals(Options.MATERIAL) ? Parameters.MANNING_N.name() : first.name());
            law = settled;
            List<Option> usable = new ArrayList<>(columns.values());
            usable.removeIf(option -> !option.equals(Options.MATERIAL)
                    && !planner.vocabulary().optionsOf(settled).contains(option));
            if (usable.isEmpty()) {
                throw Options.POINTS.refusal(Text.of(
                                "the points have a column of {0}, which the law {1} does not take; name it in --pass-through, or say what it gives with --read-as",
                                "les points ont une colonne {0}, que la loi {1} ne prend pas ; nommez-la dans --pass-through, ou dites ce qu’elle donne avec --read-as")
                        .with(columns.keySet().iterator().next(), settled.id()));
            }
            if (usable.size() > 1) {
                usable.remove(Options.MATERIAL);
            }
            columns.values()
                    .retainAll(usable.subList(0, Math.min(usable.size(), Math.max(1, settled.requiredParameters()))));
        }
        present.stream().filter(column -> !columns.containsKey(column)).forEach(table::leave);
    }

    /** Words beside a wall that is given, or where no wall is needed, only describe the ground. */
    private boolean isRemark(Table table, Column column, boolean hasOwnWall) {
        boolean isEmpty = true;
        boolean hasUnknown = false;
        for (Row row = table.preview(); row.advance(); ) {
            if (row.has(column)) {
                if (!isWord(row, column)) {
                    return false;
                }
                isEmpty = false;
                hasUnknown |= !isMaterial(row.text(column));
            }
        }
        return !isEmpty && hasUnknown && (hasOwnWall || law == null);
    }

    private static boolean isWord(Row row, Column column) {
        return column.quantity() == null || Character.isLetter(row.text(column).charAt(0));
    }

    private boolean isMaterial(String name) {
        try {
            MaterialReader.named(planner.vocabulary().plugins(), name);
            return true;
        } catch (InvalidInputException unknown) {
            return false;
        }
    }

    /** Returns a row's wall; empty if its cells are. */
    Map<String, Double> in(Cells cells) {
        Map<String, Double> wall = new HashMap<>();
        for (Map.Entry<Column, Option> entry : columns.entrySet()) {
            Column column = entry.getKey();
            if (law == null || !cells.row().has(column)) {
                continue;
            }
            if (isWord(cells.row(), column)) {
                wall.putAll(ofMaterial(cells, column, law));
            } else {
                Parameter parameter =
                        law.parameters().get(planner.vocabulary().optionsOf(law).indexOf(entry.getValue()));
                double typed = cells.number(column, parameter);
                wall.put(parameter.name(), typed);
                checkUnit(cells, column, typed);
            }
        }
        return wall;
    }

    private Map<String, Double> ofMaterial(Cells cells, Column column, FrictionLaw under) {
        try {
            Material.Value value = MaterialReader.named(
                            planner.vocabulary().plugins(), cells.row().text(column))
                    .valueFor(under);
            return Map.of(value.parameter().name(), value.usual());
        } catch (InvalidInputException unknown) {
            cells.refuse(column, unknown.text());
            return Map.of();
        }
    }

    /** River models call Manning's n the roughness. */
    private void checkUnit(Cells cells, Column column, double typed) {
        if (doubt == null
                && column.quantity() == Quantity.ROUGHNESS
                && typed > 0
                && !cells.row().hasUnit(column)) {
            Text message = Text.of(
                    "{0} has no unit and was read as a height of {1} m; give the header its unit, or write manning_n if that is what it holds",
                    "{0} est sans unité et a été lu comme une hauteur de {1} m ; mettez l’unité dans l’en-tête, ou écrivez manning_n s’il s’agit de ce coefficient");
            doubt = new Warning(QuestionCodes.UNIT_SLIP, cells.location().before(message.with(column, typed)));
        }
    }

    List<Warning> doubts() {
        return doubt == null ? List.of() : List.of(doubt);
    }
}
