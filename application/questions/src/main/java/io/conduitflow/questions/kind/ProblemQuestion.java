package io.conduitflow.questions.kind;

import io.conduitflow.core.Outcome;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.design.Pipeline;
import io.conduitflow.design.Procedure;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.picture.CurvesPicture;
import io.conduitflow.questions.picture.SectionPicture;
import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Picture;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.plan.Stage;
import io.conduitflow.questions.read.EndsReader;
import io.conduitflow.questions.read.FluidReader;
import io.conduitflow.questions.read.FrictionReader;
import io.conduitflow.questions.read.MethodReader;
import io.conduitflow.questions.read.PipelineReader;
import io.conduitflow.questions.read.ProblemReader;
import io.conduitflow.questions.read.SectionReader;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.result.Draft;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Geometry;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.result.Stated;
import io.conduitflow.questions.stage.Stages;
import io.conduitflow.report.Note;
import io.conduitflow.solvers.Continuity;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A question that the library states as a {@link Problem}, and that any method may answer. */
abstract class ProblemQuestion extends Question {
    /** What every such question takes: a section, a wall and a fluid. */
    static final List<Option> CONDUIT =
            join(SectionReader.OPTIONS, FluidReader.OPTIONS, List.of(Options.LAW, Options.LENGTH, Options.BARRELS));

    /** What a full conduit between two points takes as well. */
    static final List<Option> FITTINGS = join(EndsReader.PRESSURES, List.of(Options.MINOR_LOSS));

    static final List<Option> AIDS = join(Stages.USUAL, List.of(Options.MATERIAL, Options.METHOD));

    private final Unknown unknown;

    ProblemQuestion(String id, Text caption, Unknown unknown, Text summary, List<Option> options, String... examples) {
        super(id, caption, summary, options, examples);
        this.unknown = unknown;
    }

    @Override
    protected List<Stage> stages() {
        return Stages.ALL;
    }

    @Override
    protected List<Field> fields(Scope scope) {
        List<Field> fields = SectionReader.fields(scope);
        fields.addAll(FrictionReader.fields(
                scope, unknown == Unknown.ROUGHNESS && (scope.mayHave(Options.LAW) || scope.mayHave(Options.FOR))));
        if (scope.mayHave(Options.METHOD)) {
            fields.add(Fields.DEVIATION);
        }
        return fields;
    }

    @Override
    protected Calculation plan(Planner planner) {
        return new Solving(planner);
    }

    private final class Solving implements Calculation {
        private final ProblemReader reader;
        private final PipelineReader pipeline;
        private final @Nullable MethodReader method;
        private final boolean selects;

        Solving(Planner planner) {
            reader = new ProblemReader(planner, ProblemQuestion.this, unknown);
            pipeline = new PipelineReader(planner, ProblemQuestion.this);
            method = MethodReader.ifGiven(planner, ProblemQuestion.this);
            selects = planner.has(Options.CATALOGUE);
        }

        @Override
        public Draft run(Numbers numbers, Remarks remarks) {
            Pipeline fitted = reader.hasWall() ? pipeline.withFittings(numbers, remarks) : null;
            Problem problem = reader.in(numbers, remarks);
            Draft draft =
                    reader.hasWall() ? withWall(problem, fitted, numbers, remarks) : byContinuity(problem, remarks);
            return selects
                    ? draft.stating(new Stated(
                            problem,
                            reader.hasWall(),
                            pipeline.in(numbers),
                            note -> reader.fluid().describe(note, numbers)))
                    : draft;
        }

        private Draft withWall(Problem problem, @Nullable Pipeline fitted, Numbers numbers, Remarks remarks) {
            Outcome<List<Solution>> outcome;
            if (method == null) {
                outcome = fitted == null ? Solver.exact(problem) : fitted.solve(problem);
            } else {
                Procedure procedure = method.in(numbers);
                outcome = fitted == null ? procedure.solve(problem) : fitted.solve(problem, procedure);
            }
            return outcome instanceof Outcome.NoAnswer<List<Solution>> none
                    ? Draft.none(none.limit())
                    : draft(outcome.orThrow(), reader, numbers, remarks);
        }
    }

    /** Answers by Q = V·A, with the geometry that a section's question gives. */
    private static Draft byContinuity(Problem problem, Remarks remarks) {
        Outcome<List<Continuity>> outcome = Continuity.solve(problem);
        if (outcome instanceof Outcome.NoAnswer<List<Continuity>> none) {
            return Draft.none(none.limit());
        }
        List<Continuity> answers = outcome.orThrow();
        answers.forEach(answer -> remarks.warn(answer.warnings()));
        return Draft.of(answers.stream().map(Geometry::of).toList(), () -> Note.ofContinuity(answers));
    }

    static Draft draft(List<Solution> solutions, ProblemReader reader, Numbers numbers, Remarks remarks) {
        List<Result> results = new ArrayList<>(solutions.size());
        for (int i = 0; i < solutions.size(); i++) {
            results.add(Result.of(solutions.get(i)));
            remarks.warn(solutions.get(i).warnings());
        }
        return Draft.of(results, new NoteMaker(solutions, reader.fluid(), numbers));
    }

    private record NoteMaker(List<Solution> solutions, FluidReader fluid, Numbers numbers) implements Supplier<Note> {
        @Override
        public Note get() {
            return fluid.describe(Note.of(solutions), numbers);
        }
    }

    @Override
    public @Nullable Field uncertain(Result result, List<Field> fields) {
        return null;
    }

    @Override
    public List<Picture> pictures() {
        return List.of(new SectionPicture(), new CurvesPicture());
    }

    /** An answer by Q = V·A has no law to draw. */
    @Override
    public boolean canDraw(Result result) {
        return Objects.requireNonNullElse(result.selected(), result).state() != null;
    }
}
