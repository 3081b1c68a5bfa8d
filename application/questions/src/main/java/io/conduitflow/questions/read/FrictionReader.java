package io.conduitflow.questions.read;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.ZoneFields;
import io.conduitflow.questions.wall.LawChoice;
import io.conduitflow.report.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads the parameters of the friction law. */
public final class FrictionReader {

    private final FrictionLaw law;
    private final NamedValues values;

    /** The wall that a survey supplies in place of the options; most often empty. */
    private Map<String, Double> surveyed = Map.of();

    private FrictionReader(Planner planner, FrictionLaw law, int needed) {
        List<Option> own = planner.vocabulary().optionsOf(law);
        Option stray = NamedValues.stray(planner.given(), Option.Owner.LAW, own);
        if (stray != null) {
            Text message = own.isEmpty()
                    ? Text.of(
                            "the law {0} takes no {1}, nor any other parameter",
                            "la loi {0} ne prend ni {1} ni aucun autre paramètre")
                    : Text.of("the law {0} takes {2}, not {1}", "la loi {0} prend {2}, et non {1}");
            throw stray.refusal(message.with(
                    law.id(), planner.given().name(stray), planner.given().names(own)));
        }
        this.law = law;
        this.values = NamedValues.claim(planner, law, law.parameters(), needed);
    }

    /** Claims the law with all its parameters. There is no default wall. */
    public static FrictionReader whole(Planner planner) {
        Signature given = planner.given();
        FrictionLaw law = LawChoice.chosenLaw(planner);
        Map<String, Double> ofSurvey = planner.has(Options.POINTS) ? SurveyedWalls.main(planner) : Map.of();
        if (!ofSurvey.isEmpty() && (law == null || law.requiredParameters() <= ofSurvey.size())) {
            return ofSurvey(planner, ofSurvey);
        }
        if (law == null) {
            Text message = Text.of(
                    "the wall is needed, and there is no default: give one of {0}, or {1}",
                    "il manque la rugosité de la paroi, qui n’a pas de valeur par défaut : donnez l’une des options {0}, ou {1}");
            throw new InvalidInputException(
                    Parameters.ROUGHNESS.name(),
                    message.with(
                            given.names(given.vocabulary().optionsOf(Option.Owner.LAW)), given.name(Options.MATERIAL)));
        }
        FrictionReader reader = new FrictionReader(planner, law, law.requiredParameters());
        if (reader.values.size() != law.requiredParameters()) {
            throw reader.values.wrongCount(
                    given, law.id(), given.vocabulary().optionsOf(law), law.requiredParameters());
        }
        return reader;
    }

    /** A wall given beside a survey that has its own everywhere would change nothing, which only a default may do. */
    private static FrictionReader ofSurvey(Planner planner, Map<String, Double> wall) {
        Signature given = planner.given();
        for (Option parameter : planner.vocabulary().optionsOf(Option.Owner.LAW)) {
            if (planner.has(parameter) && (!given.isRow() || given.isExplicit(parameter))) {
                throw given.refusal(
                        Text.of(
                                "{0} would apply nowhere, since {1} gives every point its wall; leave it out, or empty the cells where it should hold",
                                "{0} ne s’appliquerait nulle part, car {1} donne sa paroi à chaque point ; retirez-le, ou videz les cellules où il doit valoir"),
                        parameter,
                        Options.POINTS);
            }
            given = given.without(parameter);
        }
        FrictionLaw law = planner.has(Options.LAW)
                ? planner.vocabulary().law(planner.word(Options.LAW))
                : LawChoice.lawOf(given, wall.keySet().iterator().next());
        planner.remarks().assume(Text.of("the walls given beside the points", "parois données à côté des points"));
        FrictionReader reader = new FrictionReader(planner.seeing(given), law, 0);
        reader.surveyed = wall;
        return reader;
    }

    /** Claims the law with all its parameters but the one that is sought. */
    public static FrictionReader allButOne(Planner planner) {
        FrictionLaw law = LawChoice.law(planner);
        if (planner.has(Options.POINTS)
                && SurveyedWalls.main(planner).size() >= Math.max(1, law.requiredParameters())) {
            throw planner.given()
                    .refusal(
                            Text.of(
                                    "{0} gives every point its wall, so none is left to find; empty the cells of the wall that is sought",
                                    "{0} donne sa paroi à chaque point : il n’en reste aucune à chercher ; videz les cellules de la paroi cherchée"),
                            Options.POINTS);
        }
        return new FrictionReader(planner, law, law.requiredParameters() - 1);
    }

    /** Returns the fields of any flow under a law, and those of the parameters that may be given or be found. */
    public static List<Field> fields(Scope scope, boolean anyMayBeFound) {
        List<Field> fields = new ArrayList<>(
                List.of(Fields.LAW, Fields.METHOD, Fields.PRESSURISED, Fields.REGIME, Fields.ROUGHNESS));
        fields.addAll(Fields.of(Property.values()));
        boolean unusualLaw = scope.mayHave(Options.LAW);
        for (Option parameter : scope.given().vocabulary().optionsOf(Option.Owner.LAW)) {
            if (anyMayBeFound || scope.mayHave(parameter)) {
                fields.add(Fields.of(parameter));
                unusualLaw |= !LawChoice.isUsual(parameter);
            }
        }
        if (unusualLaw) {
            fields.add(Fields.EQUIVALENT_MANNING_N);
        }
        if (mayBeDivided(scope)) {
            fields.add(Fields.EQUIVALENT_MANNING_N.onRequest());
            fields.add(ZoneFields.of(scope.given().vocabulary()));
        }
        if (scope.mayHave(Options.BANKS)) {
            fields.add(Fields.of(Property.ENERGY_COEFFICIENT).inTables());
            fields.add(Fields.of(Property.MOMENTUM_COEFFICIENT).inTables());
        }
        return fields;
    }

    private static boolean mayBeDivided(Scope scope) {
        String shape = scope.fixed(Options.SHAPE);
        Vocabulary vocabulary = scope.given().vocabulary();
        return shape == null || scope.mayHave(Options.POINTS) || !vocabulary.isShipped(vocabulary.shape(shape));
    }

    public FrictionLaw law() {
        return law;
    }

    /** Returns the options of the parameters that are given. */
    public List<Option> given() {
        return values.options();
    }

    public Map<String, Double> parameters(Numbers numbers) {
        return values.in(numbers);
    }

    public Friction in(Numbers numbers) {
        return law.create(surveyed.isEmpty() ? values.in(numbers) : surveyed);
    }
}
