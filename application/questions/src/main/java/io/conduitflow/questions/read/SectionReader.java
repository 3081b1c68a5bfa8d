package io.conduitflow.questions.read;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.SurveyedShape;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.questions.plan.Input;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.survey.PointsReader;
import io.conduitflow.questions.survey.Survey;
import io.conduitflow.report.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a shape's dimensions. */
public final class SectionReader {
    /** The shape, with the points of a surveyed one. */
    public static final List<Option> OPTIONS = List.of(
            Options.SHAPE,
            Options.POINTS,
            Options.CLOSED,
            Options.CROSS_SECTION,
            Options.BANKS,
            Options.LEFT_PLAIN,
            Options.RIGHT_PLAIN);

    /** The shares by which a dimension that follows from others may differ from them: as printed, and as computed. */
    private static final double ROUNDED = 2e-3;

    private static final double EXACT = 1e-12;

    /** The share by which it may differ in a row, if the digits typed allow it. */
    private static final double COARSELY_ROUNDED = 0.07;

    private final Signature given;
    private final Shape shape;
    private final @Nullable Survey survey;
    private final List<Option> own;
    private final NamedValues values;

    /** Claims the dimensions of a whole section, or all but the one that is sought. Refuses another shape's. */
    public SectionReader(Planner planner, Shape shape, boolean oneIsSought) {
        this.given = planner.given();
        this.shape = shape;
        this.survey = planner.vocabulary().shape(planner.word(Options.SHAPE)) instanceof SurveyedShape surveyed
                ? PointsReader.through(surveyed, planner)
                : null;
        this.own = planner.vocabulary().optionsOf(shape);
        Option stray = NamedValues.stray(given, Option.Owner.SHAPE, own);
        if (stray != null) {
            Text message = own.isEmpty()
                    ? Text.of("{0} has no {1}", "{0} n’a pas de {1}")
                    : Text.of("{0} has no {1}; its dimensions are {2}", "{0} n’a pas de {1} ; ses dimensions sont {2}");
            throw stray.refusal(message.with(shape.id(), given.name(stray), given.names(own)));
        }
        int required = shape.requiredDimensions();
        values = NamedValues.claim(planner, shape, shape.dimensions(), oneIsSought ? required - 1 : required);
        if (oneIsSought) {
            requireOneToFind();
        } else if (values.size() < required || (values.size() > required && planner.has(Options.UNCERTAINTY))) {
            // An uncertainty refuses redundant dimensions: moving one alone would contradict the others.
            throw values.wrongCount(given, shape.id(), own, required);
        }
    }

    /** Claims the shape and the dimensions of a whole section. */
    public static SectionReader whole(Planner planner) {
        return new SectionReader(planner, shape(planner), false);
    }

    /** Claims the shape, and the points of a surveyed one. It serves to plan: calculate with {@link #shape(Numbers)}. */
    public static Shape shape(Planner planner) {
        if (!planner.has(Options.SHAPE)) {
            throw Options.SHAPE.refusal(
                    Text.of("a shape is needed. Choose from: {0}", "il manque la forme (shape). Choix possibles : {0}")
                            .with(planner.vocabulary().shapeIds()));
        }
        Shape shape = planner.vocabulary().shape(planner.word(Options.SHAPE));
        return shape instanceof SurveyedShape surveyed
                ? PointsReader.through(surveyed, planner).planned()
                : shape;
    }

    /** Returns the fields of the shape and of every dimension that it may have. */
    public static List<Field> fields(Scope scope) {
        Vocabulary vocabulary = scope.given().vocabulary();
        String id = scope.fixed(Options.SHAPE);
        List<Field> fields = new ArrayList<>(List.of(Fields.SHAPE));
        if (scope.mayHave(Options.WATER_LEVEL)) {
            fields.add(Fields.of(Property.WATER_LEVEL).inTables());
        }
        if (id == null) {
            for (Option option : vocabulary.optionsOf(Option.Owner.SHAPE)) {
                if (scope.mayWrite(option)) {
                    fields.add(Fields.of(option));
                }
            }
        } else {
            for (Parameter dimension : vocabulary.shape(id).dimensions()) {
                fields.add(Fields.dimension(dimension));
            }
        }
        return fields;
    }

    private void requireOneToFind() {
        int missing = shape.requiredDimensions() - values.size();
        if (missing == 1 || own.isEmpty()) {
            return;
        }
        List<Option> options = new ArrayList<>(own);
        options.removeIf(option -> values.options().contains(option) == (missing > 0));
        Text message = missing > 0
                ? Text.of(
                        "only one dimension of {0} can be found: give {1} more of {2}",
                        "une seule dimension de {0} peut être cherchée : donnez-en encore {1} parmi {2}")
                : Text.of(
                        "{0} is already fixed by {2}: leave out the one to find, scale the section with {3}, or find the water level with the command depth",
                        "{0} est déjà déterminé par {2} : omettez la valeur à chercher, changez l’échelle avec {3}, ou cherchez le niveau de l’eau avec la commande depth");
        throw options.get(0)
                .refusal(message.with(
                        shape.id(), missing - 1, given.names(options), given.name(Options.KEEP_PROPORTIONS)));
    }

    /** Returns the shape, whose flood plains may take their walls from the numbers. */
    public Shape shape(Numbers numbers) {
        return survey == null ? shape : survey.in(numbers);
    }

    /** Returns the dimensions, less those that follow from the first ones, as an egg's height does, and agree. */
    public Map<String, Double> dimensions(Numbers numbers, Remarks remarks) {
        int required = shape.requiredDimensions();
        if (values.size() <= required) {
            return values.in(numbers);
        }
        Map<String, Double> first = new NamedValues(values.inputs().subList(0, required)).in(numbers);
        Map<String, Double> implied = shape.allDimensions(shape.check(first));
        for (Input repeat : values.inputs().subList(required, values.size())) {
            Parameter dimension = repeat.parameter();
            double built = implied.getOrDefault(dimension.name(), Double.NaN);
            if (given.isRow() && numbers.get(repeat.option()) == 0 && !dimension.accepts(0)) {
                // A GIS writes 0 for a dimension that it does not know.
                continue;
            }
            double typed = repeat.in(numbers);
            if (!(Math.abs(built - typed) <= ROUNDED * Math.abs(typed))) {
                if (!given.isRow() || !given.isExplicit(repeat.option())) {
                    throw values.wrongCount(given, shape.id(), own, required);
                }
                compare(repeat.option(), built, numbers, remarks);
            }
            if (Math.abs(built - typed) > EXACT * Math.abs(typed)) {
                remarks.assume(
                        Text.of("{0} {1}, as the other dimensions give", "{0} de {1}, d’après les autres dimensions")
                                .with(dimension.label(), dimension.quantity().of(built)));
            }
        }
        return first;
    }

    private void compare(Option repeat, double built, Numbers numbers, Remarks remarks) {
        List<Option> used = values.options().subList(0, shape.requiredDimensions());
        // Sizes are nominal, so an egg of 1 by 2 is not one of 1 by 1.5 rounded.
        boolean isNear = Math.abs(numbers.get(repeat) - built) <= COARSELY_ROUNDED * Math.abs(built);
        Text disagreement = Implied.within(built, ROUNDED)
                .against(repeat, used, given, isNear ? numbers : numbers.with(repeat, numbers.get(repeat)));
        if (disagreement != null) {
            remarks.warn(QuestionCodes.VALUES_DISAGREE, disagreement);
        }
    }
}
