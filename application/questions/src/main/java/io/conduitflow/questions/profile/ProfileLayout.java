package io.conduitflow.questions.profile;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.profiles.ReachProfile;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.result.ResultTable;
import io.conduitflow.questions.text.FieldTables;
import io.conduitflow.questions.text.TabularLayout;
import io.conduitflow.report.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A profile as text, as tables of its points, reaches, curves, jumps and controls, as a page and as a drawing. */
final class ProfileLayout extends TabularLayout {
    private static final Text SUBJECT = Text.of("water surface profile", "ligne d’eau");
    private static final List<Field> ANSWER = List.of(
            ProfileFields.UPSTREAM_DEPTH, ProfileFields.DOWNSTREAM_DEPTH, ProfileFields.LENGTH.as(Field.Kind.STATION));
    private static final List<Field> DETAILS = List.of(
            ProfileFields.NORMAL_DEPTH,
            ProfileFields.SECOND_NORMAL_DEPTH,
            ProfileFields.CRITICAL_DEPTH,
            ProfileFields.CRITICAL_SLOPE,
            Fields.GREATEST_FILL);

    private final Line line;
    private final Result result;
    private final boolean explains;

    ProfileLayout(Line line, Result result, boolean explains) {
        super(SUBJECT, result, ANSWER, DETAILS);
        this.line = line;
        this.result = result;
        this.explains = explains;
    }

    @Override
    public List<ResultTable> tables() {
        Field points = ProfileFields.POINTS;
        return List.of(
                new ResultTable(points.key(), ResultTable.RESULTS, points.members(), result.parts(points)),
                line.reachTable(),
                ResultTable.of(ProfileFields.CURVES, result),
                ResultTable.of(ProfileFields.JUMPS, result),
                ResultTable.of(ProfileFields.CONTROLS, result));
    }

    @Override
    protected List<ResultTable> shown() {
        List<Field> reach = result.has(ProfileFields.REACHES) ? List.of(ProfileFields.REACH) : List.of();
        List<Field> ofReach = List.of(
                ProfileFields.REACH,
                ProfileFields.NAME,
                ProfileFields.FLOW,
                headed(ProfileFields.SLOPE, "slope", "pente"),
                headed(ProfileFields.NORMAL_DEPTH, "normal", "normale"),
                headed(ProfileFields.CRITICAL_DEPTH, "critical", "critique"),
                headed(Fields.GREATEST_FILL, "fill", "remplissage"));
        List<Field> ofCurve = List.of(ProfileFields.CLASS, ProfileFields.FROM, ProfileFields.TO);
        List<Field> ofJump = List.of(
                headed(ProfileFields.STATION, "jump at", "ressaut à"),
                ProfileFields.UPSTREAM_DEPTH,
                ProfileFields.DOWNSTREAM_DEPTH,
                Fields.HEAD_LOSS);
        List<Field> ofPoint = List.of(
                ProfileFields.STATION,
                ProfileFields.DEPTH,
                ProfileFields.BED_LEVEL,
                ProfileFields.WATER_LEVEL,
                ProfileFields.ENERGY_LEVEL,
                ProfileFields.VELOCITY,
                headed(ProfileFields.FROUDE, "Froude", "Froude"));
        return List.of(
                ResultTable.of(ProfileFields.REACHES, result).with(ofReach),
                ResultTable.of(ProfileFields.CURVES, result).with(Question.join(ofCurve, reach)),
                ResultTable.of(ProfileFields.JUMPS, result).with(ofJump),
                ResultTable.of(ProfileFields.POINTS, result).with(Question.join(ofPoint, reach)));
    }

    private static Field headed(Field field, String english, String french) {
        return field.labelled(Text.of(english, french));
    }

    @Override
    public List<Text> reasoning(Style style) {
        return explains ? Reasoning.of(line.profile(), style) : List.of();
    }

    @Override
    protected List<Text> method(Style style) {
        return Question.join(givenReaches(new FieldTables(style)), Reasoning.of(line.profile(), style));
    }

    @Override
    protected List<String> figures(Style style) {
        return List.of(longSection(List.of(), style));
    }

    /** A page is signed without its file of reaches, so it repeats what the rows gave. */
    private List<Text> givenReaches(FieldTables writer) {
        List<Text> sentences = new ArrayList<>();
        for (int i = 0; i < line.given().size(); i++) {
            GivenReach given = line.given().get(i);
            ReachProfile placed = line.profile().reaches().get(i);
            Channel channel = given.channel();
            Friction wall = given.reach().friction();
            sentences.add(Text.of("reach {0}, {1} long: {2}; {3}.", "tronçon {0}, long de {1} : {2} ; {3}.")
                    .with(
                            i + 1,
                            writer.station(placed.to() - placed.from()),
                            listed(channel.shape().title(), channel.shape().dimensions(), channel.dimensions()),
                            listed(
                                    wall.law().title(),
                                    wall.law().parameters(),
                                    wall.parameters().asMap())));
        }
        return sentences;
    }

    private static Text listed(Text title, List<Parameter> parameters, Map<String, Double> values) {
        List<Text> phrases = new ArrayList<>(List.of(title));
        for (Parameter parameter : parameters) {
            Double value = values.get(parameter.name());
            if (value != null) {
                phrases.add(Text.of("{0} {1}")
                        .with(parameter.label(), parameter.quantity().of(value)));
            }
        }
        return Text.of("{0}").with(phrases);
    }

    /** Draws the long section, with some phrases under its title. */
    String longSection(List<Text> details, Style style) {
        return LineDrawing.of(line, SUBJECT, details).svg(style);
    }
}
