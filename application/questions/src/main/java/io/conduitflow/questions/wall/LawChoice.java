package io.conduitflow.questions.wall;

import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.request.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Settles which friction law a request means. */
public final class LawChoice {
    private static final String DEFAULT_LAW = "colebrook";

    /** These pick their law whatever else is installed, so that a new plugin never changes an answer. */
    private static final Map<String, String> USUAL_LAWS = Map.of(
            "roughness", DEFAULT_LAW,
            "manning-n", "manning",
            "strickler-k", "manning",
            "chezy-c", "chezy",
            "bazin-m", "bazin",
            "hazen-williams-c", "hazen-williams");

    private LawChoice() {}

    /** Claims the law that is named, or that the wall's parameters or the sought one pick; else assumes Colebrook's. */
    public static FrictionLaw law(Planner planner) {
        FrictionLaw law = namedLaw(planner);
        if (law != null) {
            return law;
        }
        planner.remarks().assume(Text.of("Colebrook’s law", "loi de Colebrook-White"));
        return planner.vocabulary().law(DEFAULT_LAW);
    }

    /** Returns the same law, or null where it would only be assumed. */
    public static @Nullable FrictionLaw namedLaw(Planner planner) {
        FrictionLaw law = chosenLaw(planner);
        if (law != null) {
            return law;
        }
        for (Option parameter : planner.vocabulary().optionsOf(Option.Owner.LAW)) {
            if (isSought(planner, parameter)) {
                return lawOf(planner.given(), parameter);
            }
        }
        return null;
    }

    public static boolean isSought(Planner planner, Option parameter) {
        return planner.has(Options.FOR)
                && parameter.name().equals(planner.sought(planner.vocabulary().optionsOf(Option.Owner.LAW)));
    }

    /** Returns the law that a parameter of this name picks. */
    public static FrictionLaw lawOf(Signature given, String parameter) {
        for (Option option : given.vocabulary().optionsOf(Option.Owner.LAW)) {
            if (option.name().equals(parameter)) {
                return lawOf(given, option);
            }
        }
        throw Options.LAW.refusal(
                Text.of("no law takes {0}", "aucune loi ne prend {0}").with(parameter));
    }

    /** Returns the law that is named, or that the wall's parameters pick; null if neither is given. */
    public static @Nullable FrictionLaw chosenLaw(Planner planner) {
        if (planner.has(Options.LAW)) {
            return planner.vocabulary().law(planner.word(Options.LAW));
        }
        Option leading = null;
        for (Option parameter : planner.vocabulary().optionsOf(Option.Owner.LAW)) {
            if (planner.has(parameter)) {
                leading = leading == null ? parameter : leading(planner.given(), leading, parameter);
            }
        }
        return leading == null ? null : lawOf(planner.given(), leading);
    }

    /** A plugin's own parameter picks the law over a usual one, since its law may take the usual one as well. */
    private static @Nullable Option leading(Signature given, Option first, Option second) {
        if (isUsual(first) && isUsual(second)) {
            return given.either(first, second);
        }
        return !isUsual(second) && (isUsual(first) || given.outranks(second, first)) ? second : first;
    }

    /** Returns where a usual parameter stands when a row gives several: the least is used. */
    public static int rank(Option usual) {
        return List.of("roughness", "manning-n", "strickler-k", "hazen-williams-c", "chezy-c", "bazin-m")
                .indexOf(usual.name());
    }

    public static boolean isUsual(Option parameter) {
        return USUAL_LAWS.containsKey(parameter.name());
    }

    private static FrictionLaw lawOf(Signature given, Option parameter) {
        Vocabulary vocabulary = given.vocabulary();
        String usual = USUAL_LAWS.get(parameter.name());
        if (usual != null) {
            return vocabulary.law(usual);
        }
        List<FrictionLaw> takers = new ArrayList<>(vocabulary.plugins().laws());
        takers.removeIf(law -> !vocabulary.optionsOf(law).contains(parameter));
        if (!takers.stream().allMatch(vocabulary::isShipped)) {
            // A law that we ship later must not make the parameter of a user's law ambiguous.
            takers.removeIf(vocabulary::isShipped);
        }
        if (takers.size() > 1) {
            throw Options.LAW.refusal(Text.of(
                            "several laws take {0}: choose among {1} with {2}",
                            "plusieurs lois prennent {0} : choisissez parmi {1} avec {2}")
                    .with(given.name(parameter), Vocabulary.ids(takers), given.name(Options.LAW)));
        }
        return takers.get(0);
    }
}
