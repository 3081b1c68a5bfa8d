package io.conduitflow.questions.survey;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Division;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.design.Material;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.Input;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.wall.LawChoice;
import io.conduitflow.questions.wall.MaterialReader;
import io.conduitflow.units.notation.ParsedQuantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a survey's banks, and the wall beyond each. */
final class DivisionReader {

    /** No ground has a Manning n this high, and few have a roughness of as many metres. */
    private static final double UNLIKELY_WALL = 2;

    /** The wall of a plain until the numbers give it one. */
    private static final double STAND_IN = 1;

    private final Planner planner;
    private final Signature given;
    private final Division banks;
    private final boolean hasPlains;

    /** The law of the plains' walls; null where only the survey's own wall column can tell it. */
    private final @Nullable FrictionLaw law;

    /**
     * A division, and the plains whose walls are left to the numbers.
     *
     * @param varied how each such plain's number is named and bounded
     */
    record Divided(Division planned, List<Input> varied) {
        Division in(Numbers numbers) {
            Division division = planned;
            for (Input plain : varied) {
                Map<String, Double> wall = Map.of(plain.parameter().name(), plain.in(numbers));
                division = plain.option().equals(Options.LEFT_PLAIN)
                        ? division.withPlains(wall, division.rightPlain())
                        : division.withPlains(division.leftPlain(), wall);
            }
            return division;
        }
    }

    DivisionReader(Planner planner) {
        this.planner = planner;
        this.given = planner.given();
        banks = planner.has(Options.BANKS) ? banks(planner.word(Options.BANKS)) : Division.none();
        hasPlains = planner.has(Options.LEFT_PLAIN) || planner.has(Options.RIGHT_PLAIN);
        law = hasPlains ? LawChoice.namedLaw(planner) : null;
        for (Option plain : Options.PLAINS) {
            if (planner.flag(plain) && banks.isNone()) {
                throw given.refusal(
                        Text.of(
                                "{0} is the wall beyond a bank, so {1} is needed too",
                                "{0} est la paroi au-delà d’une berge : il faut donc aussi {1}"),
                        plain,
                        Options.BANKS);
            }
        }
    }

    private Division banks(String text) {
        String name = given.name(Options.BANKS);
        int dots = text.indexOf("..");
        if (dots <= 0 || dots + 2 == text.length()) {
            throw Options.BANKS.refusal(Text.of(
                            "{0}: “{1}” is not two stations; write LEFT..RIGHT, as in 100..117.5",
                            "{0} : « {1} » ne donne pas deux abscisses ; écrivez GAUCHE..DROITE, comme 100..117,5")
                    .with(name, Excerpt.of(text)));
        }
        StationPair pair = StationPair.read(planner, Options.BANKS, text.substring(0, dots), text.substring(dots + 2));
        return Division.atBanks(pair.first(), pair.second());
    }

    /** Returns all that the division depends on besides the survey, so that equal ones share a section. */
    List<?> key() {
        List<Object> key = new ArrayList<>(List.of(banks.leftBank(), banks.rightBank()));
        for (Option plain : Options.PLAINS) {
            key.add(List.of(given.has(plain), String.valueOf(given.word(plain))));
        }
        if (law != null) {
            key.addAll(List.of(law.id(), parameter(law, List.of()).name()));
        }
        return key;
    }

    /** Returns the division of a survey whose points have these walls, or none. Adds its doubts to a list. */
    Divided with(List<Map<String, Double>> walls, List<Warning> doubts) {
        if (!hasPlains) {
            return new Divided(banks.withWalls(walls), List.of());
        }
        List<String> surveyed =
                walls.stream().flatMap(wall -> wall.keySet().stream()).limit(1).toList();
        FrictionLaw ofPlains = law != null
                ? law
                : LawChoice.lawOf(given, surveyed.isEmpty() ? Parameters.ROUGHNESS.name() : surveyed.get(0));
        Parameter parameter = parameter(ofPlains, surveyed);
        Division division = banks.withWalls(walls)
                .withPlains(
                        plain(Options.LEFT_PLAIN, ofPlains, parameter, doubts),
                        plain(Options.RIGHT_PLAIN, ofPlains, parameter, doubts));
        return new Divided(
                division,
                Options.PLAINS.stream()
                        .filter(this::varies)
                        .map(plain -> new Input(plain, parameter, given.name(plain)))
                        .toList());
    }

    /** A sweep or an uncertainty gives a plain a number, in place of its word. */
    private boolean varies(Option plain) {
        return given.has(plain) && given.word(plain) == null;
    }

    /** A plain's number is in the channel's own terms: a Strickler k where the channel has one, and not an n. */
    private Parameter parameter(FrictionLaw of, List<String> surveyed) {
        List<Option> own = planner.vocabulary().optionsOf(of);
        if (own.isEmpty()) {
            throw Options.LAW.refusal(Text.of(
                            "the law {0} has no parameter, so a flood plain cannot have its own",
                            "la loi {0} n’a aucun paramètre : un lit majeur ne peut donc avoir le sien")
                    .with(of.id()));
        }
        for (Option option : of.requiredParameters() == 1 ? own : List.<Option>of()) {
            if (planner.has(option) || LawChoice.isSought(planner, option) || surveyed.contains(option.name())) {
                return of.parameters().get(own.indexOf(option));
            }
        }
        return of.parameters().get(0);
    }

    private Map<String, Double> plain(Option plain, FrictionLaw of, Parameter parameter, List<Warning> doubts) {
        if (!planner.has(plain)) {
            return Map.of();
        }
        if (varies(plain)) {
            return Map.of(parameter.name(), STAND_IN);
        }
        String text = planner.word(plain).strip();
        try {
            if (!text.isEmpty() && Character.isLetter(text.charAt(0))) {
                Material.Value value = MaterialReader.named(planner.vocabulary().plugins(), text)
                        .valueFor(of);
                return Map.of(value.parameter().name(), value.usual());
            }
            ParsedQuantity typed = ParsedQuantity.of(parameter.name(), text, parameter.quantity());
            boolean isSmall = parameter.quantity() == Quantity.ROUGHNESS || parameter.quantity() == Quantity.MANNING;
            if (isSmall && !typed.hasUnit() && typed.value() >= UNLIKELY_WALL) {
                Text message = Text.of(
                        "{0} was read as the channel’s wall is, so its {1} is {2}; check its unit",
                        "{0} est lu comme la paroi du lit mineur, soit {2} ({1}) ; vérifiez son unité");
                doubts.add(new Warning(
                        QuestionCodes.UNIT_SLIP,
                        message.with(
                                given.name(plain),
                                parameter.label(),
                                parameter.quantity().of(typed.value()))));
            }
            return Map.of(parameter.name(), parameter.require(typed.value()));
        } catch (InvalidInputException refusal) {
            throw plain.refusal(Text.of("{0}: {1}", "{0} : {1}").with(given.name(plain), refusal.text()));
        }
    }
}
