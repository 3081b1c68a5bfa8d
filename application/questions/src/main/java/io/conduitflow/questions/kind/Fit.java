package io.conduitflow.questions.kind;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.design.Calibration;
import io.conduitflow.design.Reading;
import io.conduitflow.questions.read.ReadingGroup;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.result.Term;
import io.conduitflow.report.Property;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One group of readings with its fitted parameter. */
record Fit(Shape shape, ReadingGroup group, Calibration calibration) {
    static final double CONFIDENCE = 0.95;

    static final Field GROUP = Field.word("group", Text.of("group", "groupe"));
    static final Field ROW = Field.number("row", Quantity.NUMBER, Text.of("line", "ligne"));
    static final Field FITTED = Field.number("fitted-gradient", Quantity.GRADIENT, Text.of("fitted J", "J ajusté"));
    static final Field RESIDUAL = Field.number("residual", Quantity.NUMBER, Text.of("residual", "résidu"));
    static final Field COUNT = Field.number("readings", Quantity.NUMBER, Text.of("readings", "mesures"));
    static final Field RMS =
            Field.number("rms-residual", Quantity.RATIO, Text.of("RMS residual", "résidu quadratique moyen"));

    private static final Field PARAMETER = Field.word("parameter", Text.of("parameter", "paramètre"));
    private static final Field LEVEL = bound("level", Quantity.RATIO, Text.of("confidence", "niveau de confiance"));
    private static final Field LOWER = bound("lower", Quantity.NUMBER, Text.of("lower bound", "borne inférieure"));
    private static final Field UPPER = bound("upper", Quantity.NUMBER, Text.of("upper bound", "borne supérieure"));
    private static final Field TOO_SMOOTH = Field.word(
                    "smoother-than-smooth", Text.of("smoother than smooth", "en deçà d’une paroi lisse"))
            .as(Field.Kind.FLAG);
    static final Field RESIDUALS = Field.parts(
            "residuals",
            Text.of("residuals", "résidus"),
            List.of(
                    ROW,
                    Fields.of(Property.FLOW),
                    Fields.of(Property.GRADIENT),
                    FITTED,
                    RESIDUAL,
                    Fields.of(Property.REYNOLDS),
                    Fields.of(Property.FRICTION_FACTOR)));

    static final List<Field> FIELDS = List.of(GROUP, PARAMETER, LEVEL, LOWER, UPPER, COUNT, RMS, TOO_SMOOTH, RESIDUALS);

    private static Field bound(String key, Quantity quantity, Text label) {
        return Field.number(key, quantity, label).keyed("confidence_interval", key);
    }

    Optional<Range> interval() {
        return calibration.interval(CONFIDENCE);
    }

    Result result() {
        Parameter parameter = calibration.parameter();
        Result result = named(Result.of(shape, group.sharedDimensions(), List.of()))
                .with(PARAMETER, new Term(Fields.wall(parameter).key(), parameter.label()))
                .with(COUNT, group.readings().size())
                .with(RMS, calibration.rmsResidual())
                .with(TOO_SMOOTH, calibration.isSmootherThanSmooth())
                .with(
                        RESIDUALS,
                        IntStream.range(0, group.readings().size())
                                .mapToObj(i -> withReading(Result.empty(), i))
                                .toList());
        Arguments wall = calibration.friction().parameters();
        for (Parameter each : calibration.friction().law().parameters()) {
            result = wall.has(each) ? result.with(Fields.wall(each), wall.get(each)) : result;
        }
        Range interval = interval().orElse(null);
        return interval == null
                ? result
                : result.with(LEVEL, CONFIDENCE).with(LOWER, interval.lower()).with(UPPER, interval.upper());
    }

    /** Returns a result with the law, and the cell that the group shares. */
    Result named(Result bare) {
        Result result = bare.with(
                Fields.LAW,
                new Term(
                        calibration.friction().law().id(),
                        calibration.friction().law().title()));
        ReadingGroup.Key shared = group.key();
        return shared == null ? result : result.with(GROUP, Term.of(shared.cell()));
    }

    Result withReading(Result bare, int index) {
        Reading reading = group.readings().get(index);
        double residual = calibration.residuals().get(index);
        return bare.with(ROW, (double) group.line(index))
                .with(Fields.of(Property.FLOW), reading.flow())
                .with(Fields.of(Property.GRADIENT), reading.gradient())
                .with(FITTED, reading.gradient() * Math.exp(-residual))
                .with(RESIDUAL, residual)
                .with(Fields.of(Property.REYNOLDS), reading.reynolds())
                .with(Fields.of(Property.FRICTION_FACTOR), reading.frictionFactor());
    }
}
