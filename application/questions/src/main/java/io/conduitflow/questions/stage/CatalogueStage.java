package io.conduitflow.questions.stage;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Problem;
import io.conduitflow.design.Barrels;
import io.conduitflow.design.Catalogue;
import io.conduitflow.design.ContinuitySelection;
import io.conduitflow.design.Criteria;
import io.conduitflow.design.Pipeline;
import io.conduitflow.design.Selection;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Chain;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.plan.Stage;
import io.conduitflow.questions.read.BarrelsReader;
import io.conduitflow.questions.read.CatalogueReader;
import io.conduitflow.questions.read.CriteriaReader;
import io.conduitflow.questions.read.SectionReader;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.result.Draft;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Geometry;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.result.Stated;
import io.conduitflow.questions.result.Term;
import io.conduitflow.report.Note;
import io.conduitflow.report.Property;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.shared.SolverCodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Adds to a sizing the real size that a catalogue gives. */
final class CatalogueStage implements Stage {
    /** The code of the limit that the computed size met, where a real size fits all the same. */
    private static final Field NO_COMPUTED_SIZE = Field.word(
                    "no-computed-size", Text.of("no computed size", "pas de dimension calculée"))
            .onRequest();

    @Override
    public boolean isAskedFor(Scope scope, Question question) {
        return scope.asks(question, Stages.SELECTION);
    }

    @Override
    public List<Field> fields(Scope scope, Chain inner) {
        List<Field> computed = inner.fields(scope);
        if (!scope.mayHave(Options.CATALOGUE)) {
            return computed;
        }
        List<Field> selected = new ArrayList<>(List.of(Fields.SIZE_NAME));
        List<Field> ofSewer =
                scope.mayHave(Options.FREE_SURFACE) ? Fields.of(Property.FULL_FLOW, Property.FLOW_RATIO) : List.of();
        for (Field field : Fields.inOrder(computed)) {
            // The headline names the barrels once, for both sizes.
            boolean isShared = field.equals(Fields.BARRELS) || field.equals(Fields.FLOW_PER_BARREL);
            Field placed = isShared ? field.at(Field.Place.DETAILS) : field;
            selected.add(ofSewer.contains(field) ? placed.inTables() : placed);
        }
        if (scope.mayHave(Options.LOW_FLOW)) {
            selected.addAll(LowFlowFields.all());
        }
        return Question.join(
                computed,
                List.of(NO_COMPUTED_SIZE),
                selected.stream().map(Field::ofSelected).toList());
    }

    @Override
    public Calculation plan(Planner planner, Chain inner) {
        Calculation calculation = inner.plan(planner);
        if (planner.has(Options.CATALOGUE)) {
            return new Selecting(planner, calculation);
        }
        Signature given = planner.given();
        Text message = Text.of(
                "{0} limits the choice of a real size, so it needs {1}",
                "{0} limite le choix d’une dimension commerciale : il nécessite {1}");
        for (Option limit : Stages.SELECTION) {
            if (planner.flag(limit)) {
                if (!given.mayBeRemark(limit)) {
                    throw given.refusal(message, limit, Options.CATALOGUE);
                }
                planner.remarks()
                        .warn(
                                QuestionCodes.LIMIT_IGNORED,
                                message.with(given.name(limit), given.name(Options.CATALOGUE)));
            }
        }
        return calculation;
    }

    private static final class Selecting implements Calculation {
        private final Calculation computed;
        private final Signature given;

        private final BarrelsReader barrels;
        private final CriteriaReader limits;
        private final Catalogue catalogue;
        private final boolean mayBeSewer;

        Selecting(Planner planner, Calculation computed) {
            this.computed = computed;
            given = planner.given();

            barrels = new BarrelsReader(planner);
            limits = new CriteriaReader(planner);
            catalogue = CatalogueReader.of(planner, SectionReader.shape(planner));
            mayBeSewer = given.has(Options.GRADIENT)
                    && planner.uses(Options.GRADIENT)
                    && !given.has(Options.FREE_SURFACE)
                    && !given.has(Options.VELOCITY)
                    && CriteriaReader.ON_STATE.stream().anyMatch(given::has);
        }

        @Override
        public Draft run(Numbers numbers, Remarks remarks) {
            Draft draft = computed.run(numbers, remarks);
            Stated stated = Objects.requireNonNull(draft.stated());
            Problem problem = stated.problem();
            Pipeline fitted = stated.fitted();
            Criteria criteria = limits.in(numbers, barrels.in(numbers), remarks);
            if (!stated.hasWall()) {
                return withoutWall(draft, catalogue.selectByContinuity(problem, criteria), numbers);
            }
            Outcome<Selection> outcome =
                    fitted == null ? catalogue.select(problem, criteria) : catalogue.select(problem, criteria, fitted);
            if (mayBeSewer && fitted == null && problem.filling().fill().orElse(0) == 1) {
                pointToFreeSurface(outcome, catalogue.select(problem, criteria.withFreeSurface()), remarks);
            }
            // Under a depth limit the computed size must run at that very depth, and a real one only within it.
            boolean byDepth = problem.filling().depth().isPresent();
            Limit unmet = draft.limit();
            if (outcome instanceof Outcome.NoAnswer<Selection> none) {
                return unmet == null || byDepth ? draft.stoppedBy(none.limit()) : draft;
            }
            if (unmet != null && !byDepth && given.has(Options.METHOD)) {
                return draft;
            }
            Selection selection = outcome.orThrow();
            remarks.warn(selection.warnings());
            Result size = stateIn(selection, stated, numbers);
            // A sweep shows no reasons, and keeping every point's would take much memory.
            Selection shown = given.has(Options.SWEEP) ? null : selection;
            if (unmet == null) {
                List<Result> results = new ArrayList<>(draft.results());
                results.replaceAll(result -> result.withSelected(size, shown));
                return draft.amended(results, note -> note.withSelection(selection));
            }
            if (given.has(Options.UNCERTAINTY)) {
                remarks.warn(
                        SolverCodes.NO_UNCERTAINTY,
                        Text.of(
                                "there is no computed size, so no uncertainty is given",
                                "il n’y a pas de dimension calculée : aucune incertitude n’est donnée"));
            }
            Result alone = Result.of(problem.shape(), problem.dimensions(), List.of())
                    .with(NO_COMPUTED_SIZE, new Term(unmet.code(), unmet.message()))
                    .withSelected(size, shown);
            return Draft.of(List.of(alone), () -> noteOn(selection, stated, numbers));
        }

        private Draft withoutWall(Draft draft, Outcome<ContinuitySelection> outcome, Numbers numbers) {
            if (outcome instanceof Outcome.NoAnswer<ContinuitySelection> none) {
                return draft.limit() == null ? draft.stoppedBy(none.limit()) : draft;
            }
            Catalogue.Size chosen = outcome.orThrow().size();
            Result size = ofAllBarrels(
                    Geometry.of(outcome.orThrow().state())
                            .with(Fields.SIZE_NAME, new Term(chosen.name(), chosen.label())),
                    numbers);
            List<Result> results = new ArrayList<>(draft.results());
            results.replaceAll(result -> result.withSelected(size, null));
            Text label = Text.of("velocity in the selected size, {0}", "vitesse dans la dimension retenue, {0}")
                    .with(chosen.label());
            return draft.amended(
                    results,
                    note -> note.withAnswer(0, label, Quantity.VELOCITY.of(size.number(Fields.of(Property.VELOCITY)))));
        }

        private Result ofAllBarrels(Result one, Numbers numbers) {
            if (!given.has(Options.BARRELS)) {
                return one;
            }
            Barrels all = barrels.in(numbers);
            return BarrelsStage.ofAll(
                    one,
                    all,
                    given.has(Options.FLOW)
                            ? numbers.get(Options.FLOW)
                            : all.total(one.number(Fields.of(Property.FLOW))));
        }

        private Result stateIn(Selection selection, Stated stated, Numbers numbers) {
            Result size = Result.of(stated.problem().shape(), selection)
                    .with(
                            Fields.SIZE_NAME,
                            new Term(selection.size().name(), selection.size().label()));
            Pipeline line = stated.pipeline();
            if (line != null) {
                size = LossStage.withLosses(size, line);
            }
            size = ofAllBarrels(size, numbers);
            Optional<FlowState> low = selection.atLowFlow();
            return low.isEmpty() ? size : LowFlowFields.stating(size, low.get(), numbers.get(Options.LOW_FLOW));
        }

        private Note noteOn(Selection selection, Stated stated, Numbers numbers) {
            Note note = stated.withFluid().apply(Note.ofSelection(selection));
            Pipeline line = stated.pipeline();
            note = line == null ? note : note.withPipeline(line);
            Barrels all = barrels.in(numbers);
            return all.count() == 1
                    ? note
                    : note.withBarrels(all, List.of(selection.state().flow()));
        }

        private void pointToFreeSurface(Outcome<Selection> asMain, Outcome<Selection> asSewer, Remarks remarks) {
            Catalogue.Size main = sizeOf(asMain);
            Catalogue.Size sewer = sizeOf(asSewer);
            if (Objects.equals(main, sewer)) {
                return;
            }
            Text verdict = sewer == null
                    ? Text.of("no size fits", "aucune dimension ne convient")
                    : Text.of("{0} is selected, at {1}", "{0} est retenu, à {1}")
                            .with(
                                    sewer.label(),
                                    Quantity.VELOCITY.of(
                                            asSewer.orThrow().state().velocity()));
            Text message = Text.of(
                    "the limits were checked in a full conduit under pressure. For a gravity sewer give {0}: at normal depth, {1}",
                    "les limites ont été vérifiées en charge. Pour un collecteur gravitaire, donnez {0} : à la profondeur normale, {1}");
            remarks.warn(QuestionCodes.CHECKED_UNDER_PRESSURE, message.with(Options.FREE_SURFACE, verdict));
        }

        private static Catalogue.@Nullable Size sizeOf(Outcome<Selection> outcome) {
            return outcome.whyNot().isPresent() ? null : outcome.orThrow().size();
        }
    }
}
