package io.conduitflow.questions.kind;

import io.conduitflow.core.Outcome;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.design.Pipeline;
import io.conduitflow.design.Procedure;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Calculation;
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
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.stage.Stages;
import io.conduitflow.report.Note;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.Solver;
import java.util.ArrayList;
import java.util.List;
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

    ProblemQuestion(String id, Unknown unknown, Text summary, List<Option> options, String... examples) {
        super(id, summary, options, examples);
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
        ProblemReader reader = new ProblemReader(planner, this, unknown);
        PipelineReader pipeline = new PipelineReader(planner, this);
        MethodReader reading = MethodReader.ifGiven(planner, this);
        if (!reader.hasWall()) {
            return new ContinuityCalculation(reader);
        }
        // Every command comes this way, and a lambda would add a millisecond to its start.
        return new Calculation() {
            @Override
            public Draft run(Numbers numbers, Remarks remarks) {
                Pipeline line = pipeline.withFittings(numbers, remarks);
                Problem problem = reader.in(numbers, remarks);
                Outcome<List<Solution>> outcome;
                if (reading == null) {
                    outcome = line == null ? Solver.exact(problem) : line.solve(problem);
                } else {
                    Procedure method = reading.in(numbers);
                    outcome = line == null ? method.solve(problem) : line.solve(problem, method);
                }
                return outcome instanceof Outcome.NoAnswer<List<Solution>> none
                        ? Draft.none(none.limit())
                        : draft(outcome.orThrow(), reader, numbers, remarks);
            }
        };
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
}
