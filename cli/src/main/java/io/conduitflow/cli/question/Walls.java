package io.conduitflow.cli.question;

import io.conduitflow.cli.input.Inputs;
import io.conduitflow.cli.input.Option;
import io.conduitflow.cli.input.Options;
import io.conduitflow.cli.input.Vocabulary;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.FrictionLaw;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the friction law and its parameters. */
public final class Walls {
    private static final String DEFAULT_LAW = "colebrook";
    private static final Text DEFAULT_ASSUMED = Text.of("Colebrook’s law", "loi de Colebrook");

    /** These pick their law whatever else is installed, so that a new plugin never changes an answer. */
    private static final Map<String, String> USUAL_LAWS = Map.of(
            "roughness", DEFAULT_LAW,
            "manning-n", "manning",
            "strickler-k", "manning",
            "chezy-c", "chezy",
            "bazin-m", "bazin",
            "hazen-williams-c", "hazen-williams");

    private Walls() {}

    /** Returns the law set to the given wall. There is no default wall. */
    public static Friction friction(Inputs inputs) {
        FrictionLaw law = chosenLaw(inputs);
        if (law == null) {
            throw new InvalidInputException(
                    "roughness",
                    Text.of(
                                    "the wall is needed, and there is no default: give one of {0}, or {1}",
                                    "il manque la paroi, qui n’a pas de valeur par défaut : donnez l’un de {0}, ou {1}")
                            .with(inputs.names(inputs.vocabulary().wallParameters()), inputs.name(Options.MATERIAL)));
        }
        return law.create(parameters(inputs, law, 0));
    }

    /** Returns the law that is named, or that the wall's parameters or the sought one pick; else Colebrook's. */
    public static FrictionLaw law(Inputs inputs) {
        FrictionLaw law = chosenLaw(inputs);
        if (law != null) {
            return law;
        }
        Option sought = inputs.has(Options.FOR)
                ? inputs.vocabulary()
                        .find(Named.sought(inputs, inputs.vocabulary().wallParameters()))
                : null;
        if (sought != null) {
            return lawOf(inputs, sought);
        }
        inputs.assume(DEFAULT_ASSUMED);
        return inputs.vocabulary().law(DEFAULT_LAW);
    }

    /** Returns a law's given parameters, of which some may be sought instead. Refuses another law's. */
    public static Map<String, Double> parameters(Inputs inputs, FrictionLaw law, int sought) {
        List<Option> own = inputs.vocabulary().optionsOf(law);
        Option stray = Named.stray(inputs, inputs.vocabulary().wallParameters(), own);
        if (stray != null) {
            Text message = own.isEmpty()
                    ? Text.of(
                            "the law {0} takes no {1}, nor any other parameter",
                            "la loi {0} ne prend ni {1} ni aucun autre paramètre")
                    : Text.of("the law {0} takes {2}, not {1}", "la loi {0} prend {2}, et non {1}");
            throw Inputs.refusal(stray, message.with(law.id(), inputs.name(stray), inputs.names(own)));
        }
        Map<String, Double> values = Named.values(inputs, own, law.requiredParameters() - sought);
        if (sought == 0) {
            Named.requireCount(inputs, law.id(), own, values, law.requiredParameters());
        }
        return values;
    }

    private static @Nullable FrictionLaw chosenLaw(Inputs inputs) {
        if (inputs.has(Options.LAW)) {
            return inputs.vocabulary().law(inputs.word(Options.LAW));
        }
        List<Option> parameters = inputs.vocabulary().wallParameters();
        Option leading = null;
        for (int i = 0; i < parameters.size(); i++) {
            if (inputs.has(parameters.get(i))) {
                leading = leading == null ? parameters.get(i) : leading(inputs, leading, parameters.get(i));
            }
        }
        return leading == null ? null : lawOf(inputs, leading);
    }

    /** A plugin's own parameter says more than a usual one, which its law may take as well. */
    private static @Nullable Option leading(Inputs inputs, Option first, Option second) {
        if (!USUAL_LAWS.containsKey(first.name()) || !USUAL_LAWS.containsKey(second.name())) {
            boolean secondLeads = !USUAL_LAWS.containsKey(second.name())
                    && (USUAL_LAWS.containsKey(first.name()) || inputs.rank(second) > inputs.rank(first));
            return secondLeads ? second : first;
        }
        return inputs.either(first, second);
    }

    private static FrictionLaw lawOf(Inputs inputs, Option parameter) {
        Vocabulary vocabulary = inputs.vocabulary();
        String usual = USUAL_LAWS.get(parameter.name());
        if (usual != null) {
            return vocabulary.law(usual);
        }
        List<String> takers = new ArrayList<>();
        for (FrictionLaw law : vocabulary.laws()) {
            if (vocabulary.optionsOf(law).contains(parameter)) {
                takers.add(law.id());
            }
        }
        if (takers.size() > 1) {
            throw Inputs.refusal(
                    Options.LAW,
                    Text.of(
                                    "several laws take {0}: choose among {1} with {2}",
                                    "plusieurs lois prennent {0} : choisissez parmi {1} avec {2}")
                            .with(inputs.name(parameter), takers, inputs.name(Options.LAW)));
        }
        return vocabulary.law(takers.get(0));
    }
}
