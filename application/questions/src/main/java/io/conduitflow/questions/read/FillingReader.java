package io.conduitflow.questions.read;

import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Input;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.report.shared.Levels;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads how full a section runs: to a depth, a level or a fill, or full if none is given. */
public record FillingReader(@Nullable Input level, @Nullable Section survey) {
    public static final List<Option> OPTIONS = List.of(Options.DEPTH, Options.WATER_LEVEL, Options.FILL);
    public static final Text FULL = Text.of("flowing full", "écoulement en charge");

    /** In m. A level this near the top is the top, whatever a change of unit has rounded. */
    private static final double ROUNDING = 1e-9;

    public FillingReader(@Nullable Input level) {
        this(level, null);
    }

    public static boolean isGiven(Planner planner) {
        return OPTIONS.stream().anyMatch(planner::has);
    }

    /** Claims the depth or the fill, or assumes a full section. */
    public static FillingReader of(Planner planner) {
        FillingReader reader = ifGiven(planner);
        if (reader.level() == null) {
            planner.remarks().assume(FULL);
        }
        return reader;
    }

    /** Claims the depth or the fill, and leaves it to the caller to say what is assumed without one. */
    public static FillingReader ifGiven(Planner planner) {
        Option given = planner.given().either(Options.DEPTH, Options.FILL);
        if (planner.has(Options.WATER_LEVEL)
                && Options.WATER_LEVEL.equals(planner.given().either(given, Options.WATER_LEVEL))) {
            return new FillingReader(planner.number(Options.WATER_LEVEL), survey(planner));
        }
        return new FillingReader(given == null ? null : planner.number(given));
    }

    private static Section survey(Planner planner) {
        Shape shape = SectionReader.shape(planner);
        if (!shape.dimensions().isEmpty()) {
            throw planner.given()
                    .refusal(
                            Text.of(
                                    "{0} is a level on a survey’s datum, and this shape has none: give {1}",
                                    "{0} est une cote dans le repère d’un relevé, et cette forme n’en a pas : donnez {1}"),
                            Options.WATER_LEVEL,
                            Options.DEPTH);
        }
        return shape.create(Map.of());
    }

    private static double depthAt(Input level, Section survey, Numbers numbers) {
        double given = level.in(numbers);
        double depth = Levels.depthAt(survey, given);
        double top = survey.greatestDepth();
        if (depth <= ROUNDING) {
            throw Options.WATER_LEVEL.refusal(Text.of(
                            "{0} is {1} m, which is not above the lowest point, at {2} m; give it on the survey’s datum and with its unit",
                            "{0} vaut {1} m, ce qui ne dépasse pas le point bas, à {2} m ; donnez la cote dans le repère du relevé, avec son unité")
                    .with(level.name(), given, survey.invertElevation()));
        }
        if (depth > top + ROUNDING) {
            Text above = Text.of(
                            "{0} is {1} m, above the top of the section, at {2} m",
                            "{0} vaut {1} m, au-dessus du sommet de la section, à {2} m")
                    .with(level.name(), given, Levels.at(survey, top));
            throw Options.WATER_LEVEL.refusal(survey.spillPoint()
                    .map(spill -> Text.of("{0}: it spills at {1}", "{0} : elle déborde à {1}")
                            .with(above, spill.describe()))
                    .orElse(above));
        }
        return depth >= top - ROUNDING ? top : depth;
    }

    boolean isByDepth() {
        return level != null && level.option().equals(Options.DEPTH);
    }

    public Filling in(Numbers numbers) {
        if (level == null) {
            return Filling.full();
        }
        if (survey != null) {
            return Filling.ofDepth(depthAt(level, survey, numbers));
        }
        if (isByDepth()) {
            return Filling.ofDepth(level.in(numbers));
        }
        double typed = numbers.get(Options.FILL);
        if (typed > 1 && typed <= 100 && !numbers.hasUnit(Options.FILL)) {
            throw Options.FILL.refusal(Text.of(
                            "{0} is a share of the height, above 0 and at most 1, not {1}; did you mean {1}%?",
                            "{0} est une fraction de la hauteur, de 0 exclu à 1, et non {1} ; vouliez-vous dire {1}% ?")
                    .with(level.name(), typed));
        }
        return Filling.ofFill(level.in(numbers));
    }
}
