package io.conduitflow.cli.design;

import io.conduitflow.cli.input.Inputs;
import io.conduitflow.cli.input.Option;
import io.conduitflow.cli.input.Options;
import io.conduitflow.cli.result.Answer;
import io.conduitflow.cli.result.Field;
import io.conduitflow.cli.result.Fields;
import io.conduitflow.cli.result.Result;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Problem;
import io.conduitflow.design.Criteria;
import io.conduitflow.design.Pipeline;
import io.conduitflow.design.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds to a sizing the real size that {@code --catalogue} gives. */
final class Selections {
    private static final Field NAME = Field.word("name", Text.of("selected size", "dimension retenue"));

    private Selections() {}

    static boolean applies(Inputs inputs) {
        return inputs.has(Options.CATALOGUE) || firstLimit(inputs) != null;
    }

    private static @Nullable Option firstLimit(Inputs inputs) {
        if (inputs.has(Options.MIN_VELOCITY)) {
            return Options.MIN_VELOCITY;
        }
        if (inputs.has(Options.MAX_VELOCITY)) {
            return Options.MAX_VELOCITY;
        }
        return inputs.has(Options.MIN_SHEAR) ? Options.MIN_SHEAR : null;
    }

    /** The computed size's columns are all there already, so the selected one adds only what a designer checks. */
    static List<Field> columns(List<Field> others, List<Field> losses) {
        Set<String> checked = Set.of("gradient", "head_loss", "depth", "fill", "velocity", "shear_stress", "froude");
        List<Field> columns = new ArrayList<>(List.of(NAME.ofSelected()));
        boolean dimensions = true;
        for (Field field : others) {
            dimensions &= !Fields.common().contains(field);
            if (dimensions || checked.contains(field.key())) {
                columns.add(field.ofSelected());
            }
        }
        losses.forEach(loss -> columns.add(loss.ofSelected()));
        return columns;
    }

    static Answer addTo(Answer answer, Inputs inputs) {
        Option limit = firstLimit(inputs);
        if (limit != null && !inputs.has(Options.CATALOGUE)) {
            throw Inputs.refusal(
                    limit,
                    Text.of(
                                    "{0} limits the choice of a real size, so it needs {1}",
                                    "{0} limite le choix d’une dimension commerciale : il demande {1}")
                            .with(inputs.name(limit), inputs.name(Options.CATALOGUE)));
        }
        Problem sizing = TwoPoints.sizing(inputs);
        CatalogueFile source = CatalogueFile.of(inputs, sizing.shape());
        Pipeline line = TwoPoints.fittings(inputs);
        Outcome<Selection> outcome = line == null
                ? source.catalogue().select(sizing, criteria(inputs))
                : source.catalogue().select(sizing, criteria(inputs), line);
        answer.warn(source.warnings());
        if (outcome instanceof Outcome.NoAnswer<Selection> none) {
            return answer.limit() == null ? answer.stoppedBy(none.limit()) : answer;
        }
        Selection selection = outcome.orThrow();
        Result size =
                Result.of(selection.solution()).with(NAME, selection.size().name());
        if (inputs.has(Options.LENGTH)) {
            TwoPoints.stateLosses(size, line == null ? Pipeline.ofLength(inputs.number(Options.LENGTH)) : line);
        }
        for (Result result : answer.results()) {
            result.withSelected(size);
            // A sweep shows no reasons, and would hold those of every point.
            if (!inputs.has(Options.SWEEP)) {
                result.attach(selection);
            }
        }
        return answer.warn(selection.warnings());
    }

    private static Criteria criteria(Inputs inputs) {
        Criteria criteria = Criteria.none();
        if (inputs.has(Options.MIN_VELOCITY)) {
            criteria = criteria.withMinVelocity(inputs.number(Options.MIN_VELOCITY));
        }
        if (inputs.has(Options.MAX_VELOCITY)) {
            criteria = criteria.withMaxVelocity(inputs.number(Options.MAX_VELOCITY));
        }
        return inputs.has(Options.MIN_SHEAR) ? criteria.withMinShear(inputs.number(Options.MIN_SHEAR)) : criteria;
    }
}
