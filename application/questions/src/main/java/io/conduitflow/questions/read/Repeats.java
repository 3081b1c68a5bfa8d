package io.conduitflow.questions.read;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Origin;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.wall.LawChoice;
import io.conduitflow.report.Property;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a row that repeat others, as a slope and its levels do. Schedules hold both, so one is used and the other
 * is compared with it. Options that repeat each other are left for their readers to refuse.
 */
public final class Repeats {

    /** Published tables of water's viscosity differ by up to this share. */
    private static final double AMONG_TABLES = 0.01;

    /** The greatest share of its viscosity that water loses in one degree. */
    private static final double THINNING = 0.035;

    private final Planner planner;
    private final Signature given;
    private final List<Comparison> comparisons = new ArrayList<>();
    private Signature rest;

    /** What gives the velocity, where the row has its own as well. */
    private @Nullable Option velocitysRival;

    private interface Comparison {
        /** Returns what is at odds in a row; null if nothing is. */
        @Nullable
        Text of(Numbers numbers, Result answer);
    }

    /** Claims the repeats of a row. */
    public Repeats(Planner planner, Question question) {
        this.planner = planner;
        given = planner.given();
        rest = given;
        if (question.followsBed()) {
            findInBed();
        } else if (!EndsReader.hasAny(given, EndsReader.PRESSURES)) {
            findInHead();
        }
        if (inRow(Options.DEPTH) && inRow(Options.FILL)) {
            compareWithAnswer(Options.FILL, Options.DEPTH, Property.FILL);
        }
        if (inRow(Options.WATER_LEVEL) && (inRow(Options.DEPTH) || inRow(Options.FILL))) {
            compareLevel(inRow(Options.DEPTH) ? Options.DEPTH : Options.FILL);
        }
        findInFluid();
        findInWall();
        findInSection();
        findVelocity(question);
    }

    /** Returns the planner of the rest of the row. */
    public Planner planner() {
        return planner.seeing(rest);
    }

    public boolean isEmpty() {
        return comparisons.isEmpty() && velocitysRival == null;
    }

    /** Warns of each repeat that disagrees with the values that gave some answers, of which there is at least one. */
    public void check(Numbers numbers, List<Result> answers, Remarks remarks) {
        for (Comparison comparison : comparisons) {
            warn(comparison.of(numbers, answers.get(0)), remarks);
        }
        if (velocitysRival != null) {
            warn(againstVelocities(velocitysRival, numbers, answers), remarks);
        }
    }

    private static void warn(@Nullable Text disagreement, Remarks remarks) {
        if (disagreement != null) {
            remarks.warn(QuestionCodes.VALUES_DISAGREE, disagreement);
        }
    }

    private boolean inRow(Option option) {
        return given.isRow() && given.origin(option) == Origin.GIVEN;
    }

    private void setAside(Option option) {
        planner.flag(option);
        rest = rest.without(option);
    }

    private void compare(Option option, List<Option> used, BiFunction<Numbers, Result, Implied> rule) {
        setAside(option);
        comparisons.add((numbers, answer) -> rule.apply(numbers, answer).against(option, used, given, numbers));
    }

    private void compareWithAnswer(Option option, Option used, Property property) {
        Field field = Fields.of(property);
        compare(
                option,
                List.of(used),
                (numbers, answer) -> answer.has(field)
                        ? Implied.within(answer.number(field), numbers.roundingShare(used))
                        : Implied.NOTHING);
    }

    /** The levels of a bed lead, since they also give its drops. */
    private void findInBed() {
        if (inRow(Options.GRADIENT)
                && inRow(Options.UPSTREAM_LEVEL)
                && inRow(Options.DOWNSTREAM_LEVEL)
                && given.has(Options.LENGTH)
                && !given.has(Options.TO_DEPTH)) {
            compare(Options.GRADIENT, EndsReader.LEVELS, (numbers, answer) -> ofLevels(Options.GRADIENT, numbers));
        }
    }

    private void compareLevel(Option used) {
        Field level = Fields.of(Property.WATER_LEVEL);
        setAside(Options.WATER_LEVEL);
        comparisons.add((numbers, answer) -> {
            if (!answer.has(level)) {
                return null;
            }
            double slack = numbers.roundingShare(used) * answer.number(Fields.of(Property.DEPTH));
            return new Implied(answer.number(level), slack).against(Options.WATER_LEVEL, List.of(used), given, numbers);
        });
    }

    private void findInHead() {
        Option lead = inRow(Options.GRADIENT) ? Options.GRADIENT : Options.HEAD_LOSS;
        if (!inRow(lead)) {
            return;
        }
        boolean byGradient = lead.equals(Options.GRADIENT);
        boolean hasFall = !byGradient || given.has(Options.LENGTH);
        if (byGradient && inRow(Options.HEAD_LOSS)) {
            setAside(Options.HEAD_LOSS);
            if (hasFall) {
                compare(Options.HEAD_LOSS, List.of(lead, Options.LENGTH), (numbers, answer) -> headLoss(numbers));
            }
        }
        if (hasFall && inRow(Options.UPSTREAM_LEVEL) && inRow(Options.DOWNSTREAM_LEVEL)) {
            comparisons.add((numbers, answer) -> againstLevels(lead, numbers));
        }
        for (Option level : EndsReader.LEVELS) {
            if (inRow(level)) {
                setAside(level);
            }
        }
    }

    private static Implied headLoss(Numbers numbers) {
        double length = numbers.get(Options.LENGTH);
        double loss = numbers.get(Options.GRADIENT) * length;
        return new Implied(
                loss, numbers.rounding(Options.GRADIENT) * length + numbers.roundingShare(Options.LENGTH) * loss);
    }

    private static Implied ofLevels(Option lead, Numbers numbers) {
        double fall = numbers.get(Options.UPSTREAM_LEVEL) - numbers.get(Options.DOWNSTREAM_LEVEL);
        double spread = numbers.rounding(Options.UPSTREAM_LEVEL) + numbers.rounding(Options.DOWNSTREAM_LEVEL);
        double length = numbers.get(Options.LENGTH);
        return lead.equals(Options.HEAD_LOSS)
                ? new Implied(fall, spread)
                : new Implied(
                        fall / length, (spread + Math.abs(fall) * numbers.roundingShare(Options.LENGTH)) / length);
    }

    private @Nullable Text againstLevels(Option lead, Numbers numbers) {
        Implied implied = ofLevels(lead, numbers);
        return implied.agreesWith(lead, numbers)
                ? null
                : Text.of(
                                "{0} is {1}, and was used, but the levels {2} give {3}",
                                "{0} vaut {1} et a servi, mais les cotes {2} donnent {3}")
                        .with(
                                given.name(lead),
                                lead.quantity().of(numbers.get(lead)),
                                given.names(EndsReader.LEVELS),
                                lead.quantity().of(implied.value()));
    }

    /** A viscosity leads, since a temperature beside it may be that of any fluid. */
    private void findInFluid() {
        boolean hasDensity = given.has(Options.DENSITY);
        if (inRow(Options.VISCOSITY) && inRow(Options.DYNAMIC_VISCOSITY)) {
            setAside(Options.DYNAMIC_VISCOSITY);
            if (hasDensity) {
                compare(
                        Options.DYNAMIC_VISCOSITY,
                        List.of(Options.VISCOSITY, Options.DENSITY),
                        (numbers, answer) -> Implied.within(
                                numbers.get(Options.VISCOSITY) * numbers.get(Options.DENSITY),
                                numbers.roundingShare(Options.VISCOSITY) + numbers.roundingShare(Options.DENSITY)));
            }
        }
        Option viscosity = inRow(Options.VISCOSITY) ? Options.VISCOSITY : Options.DYNAMIC_VISCOSITY;
        if (!inRow(Options.TEMPERATURE) || !inRow(viscosity)) {
            return;
        }
        if (viscosity.equals(Options.VISCOSITY) || hasDensity) {
            setAside(Options.TEMPERATURE);
            comparisons.add((numbers, answer) -> againstWater(viscosity, numbers));
        } else {
            compare(viscosity, List.of(Options.TEMPERATURE), (numbers, answer) -> ofWater(viscosity, numbers));
        }
    }

    private @Nullable Text againstWater(Option viscosity, Numbers numbers) {
        return ofWater(viscosity, numbers).agreesWith(viscosity, numbers)
                ? null
                : Text.of(
                                "{0} is {1}, and was used, but is not that of water at the row’s temperature of {2}",
                                "{0} vaut {1} et a servi, mais n’est pas celle de l’eau à la température de la ligne, {2}")
                        .with(
                                given.name(viscosity),
                                viscosity.quantity().of(numbers.get(viscosity)),
                                Quantity.TEMPERATURE.of(numbers.get(Options.TEMPERATURE)));
    }

    /** Returns the kinematic or the dynamic viscosity of water at the row's temperature. */
    private static Implied ofWater(Option viscosity, Numbers numbers) {
        double temperature = numbers.get(Options.TEMPERATURE);
        if (!Options.TEMPERATURE.parameter().accepts(temperature)) {
            return Implied.NOTHING;
        }
        Fluid water = Fluid.waterAt(temperature);
        return Implied.within(
                water.viscosity() * (viscosity.equals(Options.VISCOSITY) ? 1 : water.density()),
                AMONG_TABLES + THINNING * numbers.rounding(Options.TEMPERATURE));
    }

    private void findInWall() {
        List<Option> walls = new ArrayList<>();
        for (Option parameter : given.vocabulary().optionsOf(Option.Owner.LAW)) {
            if (inRow(parameter)) {
                if (!LawChoice.isUsual(parameter)) {
                    return;
                }
                walls.add(parameter);
            }
        }
        Option lead = walls.size() < 2 ? null : leadingWall(walls);
        if (lead == null) {
            return;
        }
        walls.remove(lead);
        for (Option wall : walls) {
            switch (wall.quantity()) {
                case MANNING -> compareWithAnswer(wall, lead, Property.MANNING_N);
                case STRICKLER -> compareWithAnswer(wall, lead, Property.STRICKLER_K);
                case CHEZY -> compareWithAnswer(wall, lead, Property.CHEZY_C);
                default -> compare(wall, List.of(lead), (numbers, answer) -> Implied.NOTHING);
            }
        }
    }

    /** Returns the first wall that the named law takes, or the most usual one; null if the law may need several. */
    private @Nullable Option leadingWall(List<Option> walls) {
        String named = given.word(Options.LAW);
        if (named == null) {
            return Collections.min(walls, Comparator.comparingInt(LawChoice::rank));
        }
        FrictionLaw law = given.vocabulary().law(named);
        List<Option> taken = new ArrayList<>(given.vocabulary().optionsOf(law));
        taken.retainAll(walls);
        return taken.isEmpty() || law.requiredParameters() != 1 ? null : taken.get(0);
    }

    /** A GIS gives every conduit the same columns, and fills those of another shape with 0 or with its own size. */
    private void findInSection() {
        String id = given.word(Options.SHAPE);
        if (id == null) {
            return;
        }
        Shape shape = given.vocabulary().shape(id);
        List<Option> own = given.vocabulary().optionsOf(shape);
        List<Option> sizes = new ArrayList<>(own);
        sizes.removeIf(option -> !inRow(option));
        List<Option> used = sizes.isEmpty() ? List.of(Options.SHAPE) : sizes;
        for (Option stray : given.vocabulary().optionsOf(Option.Owner.SHAPE)) {
            if (inRow(stray) && !own.contains(stray)) {
                compare(stray, used, (numbers, answer) -> ofStray(stray, sizes, numbers));
            }
        }
    }

    private static Implied ofStray(Option stray, List<Option> sizes, Numbers numbers) {
        for (Option size : sizes) {
            Implied same = Implied.within(numbers.get(size), numbers.roundingShare(size));
            if (size.quantity() == stray.quantity() && same.agreesWith(stray, numbers)) {
                return same;
            }
        }
        return numbers.get(stray) == 0 ? new Implied(0, 0) : Implied.NOTHING;
    }

    /** A row that can be answered without a velocity is, even if one stands beside the table. */
    private void findVelocity(Question question) {
        Option enough = given.has(Options.VELOCITY) ? FlowReader.rival(given, question) : null;
        if (enough != null && inRow(Options.VELOCITY)) {
            setAside(Options.VELOCITY);
            velocitysRival = given.has(Options.SWEEP) ? null : enough;
        } else if (enough != null && given.outranks(enough, Options.VELOCITY)) {
            rest = rest.without(Options.VELOCITY);
        }
    }

    /** A schedule's velocity may be that of any root, or of the selected size. */
    private @Nullable Text againstVelocities(Option rival, Numbers numbers, List<Result> answers) {
        List<Implied> found = answers.stream()
                .flatMap(answer -> Stream.concat(Stream.of(answer), Stream.ofNullable(answer.selected())))
                .map(answer ->
                        Implied.within(answer.number(Fields.of(Property.VELOCITY)), numbers.roundingShare(rival)))
                .toList();
        return found.stream().anyMatch(implied -> implied.agreesWith(Options.VELOCITY, numbers))
                ? null
                : found.get(0).against(Options.VELOCITY, List.of(rival), given, numbers);
    }
}
