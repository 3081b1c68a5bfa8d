package io.conduitflow.questions.profile;

import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.picture.AnswerPicture;
import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Picture;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.plan.Stage;
import io.conduitflow.questions.read.FluidReader;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.stage.Stages;
import java.util.List;

/** Gives the water surface along one reach, or along a table of them. */
public final class ProfileQuestion extends Question {
    private static final List<Option> DEPTHS =
            List.of(Options.UPSTREAM_DEPTH, Options.DOWNSTREAM_DEPTH, Options.TO_DEPTH);

    public ProfileQuestion() {
        super(
                "profile",
                Text.of("water profile", "ligne d’eau"),
                Text.of(
                        "the water surface along a reach or a line of them, with its jumps",
                        "la ligne d’eau le long d’un ou de plusieurs tronçons, avec ses ressauts"),
                join(
                        ReachReader.OPTIONS,
                        FluidReader.OPTIONS,
                        DEPTHS,
                        List.of(Options.AT, Options.REACHES, Options.EXPLAIN, Options.SWEEP)),
                "profile trapezoidal-channel --bottom-width 3 --side-slope 2 --flow 10 --manning-n 0.015 --slope 0.09% --length 600 --downstream-depth 1.4",
                "profile rectangular-channel --width 6.1 --flow 17 --manning-n 0.014 --slope 0.1% --length 300 --upstream-depth 0.47 --downstream-depth critical",
                "profile circular --diameter 1 --flow 0.8 --roughness 1.5mm --slope 0.2% --downstream-depth critical --to-depth 0.6");
    }

    @Override
    protected List<Stage> stages() {
        return join(Stages.OUTER, List.<Stage>of(new ReachesStage()), Stages.OF_DATA);
    }

    @Override
    protected List<Field> fields(Scope scope) {
        return ProfileFields.ofProfile(scope);
    }

    @Override
    protected Calculation plan(Planner planner) {
        Signature given = planner.given();
        Option extent = given.either(Options.LENGTH, Options.TO_DEPTH);
        boolean findsLength = Options.TO_DEPTH.equals(extent);
        if (extent == null && given.has(Options.SHAPE)) {
            throw given.refusal(
                    Text.of("{0} is needed, or {1} to find it", "il manque {0}, ou bien {1} pour la chercher"),
                    Options.LENGTH,
                    Options.TO_DEPTH);
        }
        ReachReader reader = new ReachReader(planner, !findsLength, given.isRow());
        LineSolver solver = new LineSolver(planner, findsLength);
        return (numbers, remarks) -> {
            GivenReach reach = reader.in("", numbers, remarks);
            if (reach.reach().minorLoss() > 0) {
                remarks.warn(List.of(ReachReader.NO_JUNCTION));
            }
            return solver.solve(List.of(reach), numbers, remarks);
        };
    }

    @Override
    public List<Field> answering(Result result) {
        return List.of(ProfileFields.UPSTREAM_DEPTH, ProfileFields.DOWNSTREAM_DEPTH, ProfileFields.LENGTH);
    }

    @Override
    public List<Field> beside() {
        return List.of();
    }

    @Override
    public boolean mayFind(Option option, Scope scope) {
        return DEPTHS.contains(option) || (option.equals(Options.LENGTH) && scope.mayHave(Options.TO_DEPTH));
    }

    @Override
    public boolean followsBed() {
        return true;
    }

    @Override
    public List<Picture> pictures() {
        return List.of(new AnswerPicture<>("profile", this, ProfileLayout.class, ProfileLayout::longSection));
    }
}
