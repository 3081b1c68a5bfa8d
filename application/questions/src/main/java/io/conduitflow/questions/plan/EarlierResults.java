package io.conduitflow.questions.plan;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.option.Topic;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.questions.request.Origin;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.request.UnreadColumns;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Response;
import io.conduitflow.tables.Row;
import io.conduitflow.tables.Table;
import io.conduitflow.tables.column.Column;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The results that a table holds from an earlier run. They supply what neither a row nor the options give, so they
 * never contradict either, and the new results replace them. Immutable.
 */
final class EarlierResults {
    private static final double SAME_VISCOSITY = 1e-6;
    private static final List<Option> CARRIED_OVER =
            List.of(Options.FLOW, Options.BARRELS, Options.GRADIENT, Options.HEAD_LOSS, Options.FILL, Options.DEPTH);

    private final Question question;
    private final Table table;
    private final Map<Option, Integer> indexes = new LinkedHashMap<>();
    private final List<Option> kept = new ArrayList<>();
    private final int scale;
    private final int viscosity;

    /** Whether the earlier run found a velocity, and so did not start from the row's own. */
    private final boolean foundVelocity;

    /** Takes the results out of the table's output, but for those that are read and might be lost with a failed row. */
    EarlierResults(Question question, Signature given, Table table, ResultHeaders found, Map<Column, Option> inputs) {
        this.question = question;
        this.table = table;
        scale = indexOf(found.columns().get(Fields.SCALE.key()));
        viscosity = indexOf(found.columns().get(Options.VISCOSITY.name()));
        foundVelocity = found.columns().containsKey(Options.VELOCITY.name());
        Scope scope = new Scope(given, List.copyOf(inputs.values()));
        for (Map.Entry<String, Column> result : found.columns().entrySet()) {
            Option option = given.vocabulary().find(Spelling.canonical(result.getKey()));
            boolean read = option != null && canSupply(option, scope);
            if (option != null && read) {
                indexes.put(option, table.indexOf(result.getValue()));
            }
            if (option != null && read && found.mayBeInput(option) && isNeeded(option, scope, inputs)) {
                kept.add(option);
            } else {
                table.omit(result.getValue());
            }
        }
    }

    private int indexOf(@Nullable Column column) {
        return column == null ? -1 : table.indexOf(column);
    }

    private boolean canSupply(Option option, Scope scope) {
        if (!question.takes(option)) {
            return false;
        }
        if (option.owner() == Option.Owner.SHAPE && question.mayFind(option, scope)) {
            String sought = scope.fixed(Options.FOR);
            return scope.mayHave(Options.KEEP_PROPORTIONS)
                    || (sought != null && !Spelling.canonical(sought).equals(option.name()));
        }
        if (option.owner() == Option.Owner.LAW || option.equals(Options.LAW)) {
            return !question.mayFind(option, scope) && !hasWall(scope.given());
        }
        return option.owner() == Option.Owner.SHAPE || CARRIED_OVER.contains(option);
    }

    /** Tells whether a row might lack an option but for its earlier result, whose column must then stay in the output. */
    private boolean isNeeded(Option option, Scope scope, Map<Column, Option> inputs) {
        int dimensions = 0;
        for (Map.Entry<Column, Option> input : inputs.entrySet()) {
            boolean complete = hasNoGap(table.indexOf(input.getKey())) && scale < 0;
            if (complete && input.getValue().equals(option)) {
                return false;
            }
            dimensions += complete && input.getValue().owner() == Option.Owner.SHAPE ? 1 : 0;
        }
        String shape = scope.fixed(Options.SHAPE);
        if (option.owner() != Option.Owner.SHAPE) {
            // A fill on every row makes the depth needless. Results are met from the last, so the fill is settled by
            // now.
            return !UnreadColumns.overlaps(option, Question.join(scope.columns(), present(scope.given())))
                    && !(option.equals(Options.DEPTH) && kept.contains(Options.FILL) && hasNoGap(fillIndex()));
        }
        return shape == null
                || dimensions < scope.given().vocabulary().shape(shape).requiredDimensions();
    }

    private int fillIndex() {
        return Objects.requireNonNull(indexes.get(Options.FILL));
    }

    private boolean hasNoGap(int index) {
        for (Row row = table.preview(); row.advance(); ) {
            if (!row.has(index)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the options that the results may supply. */
    Collection<Option> options() {
        return indexes.keySet();
    }

    /** Returns those of them whose columns stay in the output. */
    List<Option> kept() {
        return kept;
    }

    /** Returns a row's request with what it lacks. */
    Request complete(Request bare, Row row) {
        Signature given = bare.signature();
        Request request = withDimensions(bare, row);
        boolean hasOwnVelocity = foundVelocity && given.isExplicit(Options.VELOCITY) && !given.has(Options.FLOW);
        if (!hasAny(given, Topic.FLOW) || hasOwnVelocity) {
            request = with(request, Options.FLOW, row);
        }
        if (!given.has(Options.BARRELS)) {
            request = with(request, Options.BARRELS, row);
        }
        if (!given.has(Options.DEPTH) && !given.has(Options.FILL) && !given.has(Options.WATER_LEVEL)) {
            request = with(request, has(row, Options.FILL) ? Options.FILL : Options.DEPTH, row);
        }
        if (!UnreadColumns.overlaps(Options.GRADIENT, present(given))) {
            // With fittings, the gradient that was found is only the friction's share of the head.
            boolean whole = given.has(Options.MINOR_LOSS) && given.has(Options.LENGTH) && has(row, Options.HEAD_LOSS);
            request = with(request, whole ? Options.HEAD_LOSS : Options.GRADIENT, row);
        }
        return hasWall(given) ? request : withWall(request, row);
    }

    /** The cells of a section that was scaled are only its proportions, so there the results come first. */
    private Request withDimensions(Request bare, Row row) {
        Signature given = bare.signature();
        Request request = bare;
        boolean scaled = scale >= 0 && row.has(scale) && !given.has(Options.KEEP_PROPORTIONS);
        for (Option option : indexes.keySet()) {
            boolean isDimension = option.owner() == Option.Owner.SHAPE;
            if (isDimension
                    ? scaled || !given.isExplicit(option)
                    : scaled && option.equals(Options.DEPTH) && given.has(option)) {
                request = with(request, option, row);
            }
        }
        return request;
    }

    /** Every flow has an n, a k and a C, so only the parameters of the law that was used describe the wall. */
    private Request withWall(Request bare, Row row) {
        Integer index = indexes.get(Options.LAW);
        Signature given = bare.signature();
        String named = given.word(Options.LAW);
        String id = index == null ? "" : row.cell(index);
        if (!Vocabulary.ids(given.vocabulary().plugins().laws()).contains(id)
                || (named != null && !Spelling.canonical(named).equals(id))) {
            return bare;
        }
        FrictionLaw law = given.vocabulary().law(id);
        Request request =
                named == null ? new Request(given.with(Options.LAW, Origin.DEFAULT, id), bare.numbers()) : bare;
        int taken = 0;
        for (Option parameter : given.vocabulary().optionsOf(law)) {
            if (taken < law.requiredParameters() && has(row, parameter)) {
                request = with(request, parameter, row);
                taken++;
            }
        }
        return request;
    }

    /** The results do not hold the whole fluid, so a run that falls back on water says if it was another. */
    Response checkFluid(Response response, Request request, Row row) {
        if (viscosity < 0 || !row.has(viscosity) || response.results().isEmpty()) {
            return response;
        }
        double now = response.results().get(0).number(Fields.of(Options.VISCOSITY));
        double before = row.number(viscosity);
        if (UnreadColumns.overlaps(Options.VISCOSITY, present(request.signature()))
                || !(Math.abs(now / before - 1) > SAME_VISCOSITY)) {
            return response;
        }
        Text message = Text.of(
                "the earlier results were for a viscosity of {0}, and these are not: give the temperature or the fluid again",
                "les résultats précédents valaient pour une viscosité de {0}, et non ceux-ci : redonnez la température ou le fluide");
        return response.warning(new Warning(QuestionCodes.UNREAD_COLUMN, message.with(Quantity.VISCOSITY.of(before))));
    }

    private boolean has(Row row, Option option) {
        Integer index = indexes.get(option);
        return index != null && row.has(index);
    }

    private Request with(Request request, Option option, Row row) {
        Integer index = indexes.get(option);
        if (index == null || !row.has(index)) {
            return request;
        }
        Signature given = request.signature();
        return new Request(
                given.has(option) ? given : given.with(option, Origin.DEFAULT, null),
                request.numbers().with(option, row.number(index)));
    }

    private static boolean hasWall(Signature given) {
        for (Option option : present(given)) {
            if (option.owner() == Option.Owner.LAW || option.equals(Options.MATERIAL)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasAny(Signature given, Topic topic) {
        return present(given).stream().anyMatch(option -> option.topic() == topic);
    }

    private static List<Option> present(Signature given) {
        return given.vocabulary().options().stream().filter(given::has).toList();
    }
}
