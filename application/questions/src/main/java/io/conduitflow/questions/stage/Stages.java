package io.conduitflow.questions.stage;

import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Stage;
import java.util.List;

/** The design aids, and the options that ask for those that suit nearly every question. */
public final class Stages {
    /** The outermost comes first: each point of a sweep has its own material, size, errors and losses. */
    public static final List<Stage> ALL = List.of(
            new SlipStage(),
            new DryStage(),
            new SweepStage(),
            new RepeatStage(),
            new MaterialStage(),
            new CatalogueStage(),
            new UncertaintyStage(),
            new BarrelsStage(),
            new PressureStage(),
            new LossStage());

    /** Those that look at the request as a whole, for a question that puts a stage of its own inside them. */
    public static final List<Stage> OUTER = List.of(new SlipStage(), new SweepStage());

    /** Those that complete the data of one conduit. */
    public static final List<Stage> OF_DATA = List.of(new RepeatStage(), new MaterialStage());

    public static final List<Option> USUAL = List.of(Options.EXPLAIN, Options.UNCERTAINTY, Options.SWEEP);
    public static final List<Option> SELECTION = List.of(
            Options.CATALOGUE,
            Options.MIN_VELOCITY,
            Options.MAX_VELOCITY,
            Options.MIN_SHEAR,
            Options.MIN_SIZE,
            Options.LOW_FLOW,
            Options.FREE_SURFACE);

    private Stages() {}
}
