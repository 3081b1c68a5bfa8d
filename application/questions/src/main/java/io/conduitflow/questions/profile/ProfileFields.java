package io.conduitflow.questions.profile;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.profiles.Jump;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.read.SectionReader;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.Property;
import java.util.ArrayList;
import java.util.List;

/** The fields of profiles and jumps. */
final class ProfileFields {
    static final Field LENGTH = Fields.of(Options.LENGTH);
    static final Field UPSTREAM_DEPTH = Fields.of(Options.UPSTREAM_DEPTH);
    static final Field DOWNSTREAM_DEPTH = Fields.of(Options.DOWNSTREAM_DEPTH);
    static final Field FLOW = Fields.of(Property.FLOW);
    static final Field SLOPE = Fields.of(Property.GRADIENT);
    static final Field DEPTH = Fields.of(Property.DEPTH);
    static final Field VELOCITY = Fields.of(Property.VELOCITY);
    static final Field FROUDE = Fields.of(Property.FROUDE);
    static final Field CRITICAL_DEPTH = Fields.of(Property.CRITICAL_DEPTH);
    static final Field NORMAL_DEPTH = length("normal-depth", "normal depth", "profondeur normale");
    static final Field SECOND_NORMAL_DEPTH =
            length("second-normal-depth", "second normal depth", "seconde profondeur normale");
    static final Field CRITICAL_SLOPE = detail("critical-slope", Quantity.GRADIENT, "critical slope", "pente critique");
    static final Field CLASSES = Field.word("classes", Text.of("curves", "courbes"));
    static final Field JUMP_STATION = Field.number(
                    "jump-station", Quantity.LENGTH, Text.of("first jump", "premier ressaut"))
            .as(Field.Kind.HEAD);
    static final Field UPSTREAM_FROUDE =
            detail("upstream-froude", Quantity.NUMBER, "upstream Froude number", "nombre de Froude amont");

    static final Field STATION = length("station", "station", "abscisse").as(Field.Kind.STATION);
    static final Field FROM = length("from", "from", "de").as(Field.Kind.STATION);
    static final Field TO = length("to", "to", "à").as(Field.Kind.STATION);
    static final Field BED_LEVEL = level("bed-level", "bed", "fond");
    static final Field WATER_LEVEL = level("water-level", "water", "eau");
    static final Field ENERGY_LEVEL = level("energy-level", "energy", "charge");
    static final Field REACH =
            detail("reach", Quantity.NUMBER, "reach", "tronçon").as(Field.Kind.COUNT);
    static final Field NAME = Field.word("name", Text.of("name", "nom"));
    static final Field CLASS = Field.word("class", Text.of("curve", "courbe"));
    static final Field KIND = Field.word("kind", Text.of("kind", "genre"));

    static final Field CURVES = Field.parts("curves", CLASSES.label(), List.of(CLASS, FROM, TO, REACH));
    static final Field JUMPS = Field.parts(
            "jumps",
            Text.of("jumps", "ressauts"),
            List.of(STATION, UPSTREAM_DEPTH, DOWNSTREAM_DEPTH, Fields.HEAD_LOSS, UPSTREAM_FROUDE, Fields.PRESSURISED));
    static final Field CONTROLS =
            Field.parts("controls", Text.of("controls", "sections de contrôle"), List.of(KIND, STATION, DEPTH));
    static final Field POINTS = Field.parts(
            "points",
            Text.of("points"),
            List.of(STATION, DEPTH, BED_LEVEL, WATER_LEVEL, ENERGY_LEVEL, VELOCITY, FROUDE, Fields.PRESSURISED, REACH));

    /** Stands for the list of reaches, whose members depend on the laws that are installed. */
    static final Field REACHES = Field.parts("reaches", Text.of("reaches", "tronçons"), List.of());

    static final List<Field> OF_BED =
            List.of(SLOPE, NORMAL_DEPTH, SECOND_NORMAL_DEPTH.onRequest(), CRITICAL_SLOPE, LENGTH);

    private ProfileFields() {}

    private static Field detail(String name, Quantity quantity, String english, String french) {
        return Field.number(name, quantity, Text.of(english, french)).at(Field.Place.DETAILS);
    }

    private static Field length(String name, String english, String french) {
        return detail(name, Quantity.LENGTH, english, french);
    }

    private static Field level(String name, String english, String french) {
        return length(name, english, french).as(Field.Kind.HEAD);
    }

    /** Returns the fields of a section with its flow, and of whichever wall it may have. */
    static List<Field> ofChannel(Scope scope) {
        List<Field> fields = new ArrayList<>(SectionReader.fields(scope));
        fields.addAll(List.of(Fields.LAW.onRequest(), FLOW, CRITICAL_DEPTH, Fields.PRESSURISED, Fields.GREATEST_FILL));
        for (Option parameter : scope.given().vocabulary().optionsOf(Option.Owner.LAW)) {
            fields.add(
                    scope.mayHave(parameter)
                            ? Fields.of(parameter)
                            : Fields.of(parameter).onRequest());
        }
        return fields;
    }

    static List<Field> ofProfile(Scope scope) {
        List<Field> ofReach = Question.join(List.of(REACH, NAME, FROM, TO), ofChannel(scope), OF_BED);
        return Question.join(
                ofChannel(scope),
                List.of(LENGTH, UPSTREAM_DEPTH, DOWNSTREAM_DEPTH),
                OF_BED,
                List.of(
                        CLASSES,
                        JUMP_STATION,
                        Field.parts(
                                REACHES.name(),
                                REACHES.label(),
                                ofReach.stream().distinct().toList())),
                List.of(CONTROLS, CURVES, JUMPS, POINTS));
    }

    static Result stated(Result result, Jump jump) {
        return result.with(UPSTREAM_DEPTH, jump.upstreamDepth())
                .with(DOWNSTREAM_DEPTH, jump.downstreamDepth())
                .with(Fields.HEAD_LOSS, jump.headLoss())
                .with(UPSTREAM_FROUDE, jump.upstreamFroude())
                .with(Fields.PRESSURISED, jump.isPressurised());
    }
}
