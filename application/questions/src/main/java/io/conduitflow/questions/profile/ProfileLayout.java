package io.conduitflow.questions.profile;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.profiles.ReachProfile;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Layout;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.Style;
import io.conduitflow.report.series.LongSection;
import io.conduitflow.report.text.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A profile as text, as CSV with a line for each point, as a page and as a drawing. */
public final class ProfileLayout implements Layout {
    private static final Text SUBJECT = Text.of("water surface profile", "ligne d’eau");
    private static final List<Field> ANSWER =
            List.of(ProfileFields.UPSTREAM_DEPTH, ProfileFields.DOWNSTREAM_DEPTH, ProfileFields.LENGTH);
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
        this.line = line;
        this.result = result;
        this.explains = explains;
    }

    @Override
    public String text(Style style) {
        Sheet sheet = new Sheet(style);
        return Stream.concat(
                        Stream.of(
                                sheet.values(new TextTable(0), ANSWER, result),
                                sheet.values(new TextTable(2), DETAILS, result)),
                        tables(sheet).stream())
                .filter(table -> !table.isEmpty())
                .map(TextTable::toString)
                .collect(Collectors.joining("\n"));
    }

    private List<TextTable> tables(Sheet sheet) {
        boolean several = result.has(ProfileFields.REACHES);
        List<Field> reach = several ? List.of(ProfileFields.REACH) : List.of();
        List<TextTable> tables = new ArrayList<>();
        if (several) {
            tables.add(sheet.table(
                    List.of(
                            ProfileFields.REACH,
                            ProfileFields.NAME,
                            ProfileFields.FLOW,
                            headed(ProfileFields.SLOPE, "slope", "pente"),
                            headed(ProfileFields.NORMAL_DEPTH, "normal", "normale"),
                            headed(ProfileFields.CRITICAL_DEPTH, "critical", "critique"),
                            headed(Fields.GREATEST_FILL, "fill", "remplissage")),
                    result.parts(ProfileFields.REACHES)));
        }
        tables.add(sheet.table(
                Question.join(List.of(ProfileFields.CLASS, ProfileFields.FROM, ProfileFields.TO), reach),
                result.parts(ProfileFields.CURVES)));
        if (!line.profile().jumps().isEmpty()) {
            tables.add(sheet.table(
                    List.of(
                            headed(ProfileFields.STATION, "jump at", "ressaut à"),
                            ProfileFields.UPSTREAM_DEPTH,
                            ProfileFields.DOWNSTREAM_DEPTH,
                            Fields.HEAD_LOSS),
                    result.parts(ProfileFields.JUMPS)));
        }
        Field froude = headed(ProfileFields.FROUDE, "Froude", "Froude");
        List<Field> ofPoint = List.of(
                ProfileFields.STATION,
                ProfileFields.DEPTH,
                ProfileFields.BED_LEVEL,
                ProfileFields.WATER_LEVEL,
                ProfileFields.ENERGY_LEVEL,
                ProfileFields.VELOCITY,
                froude);
        tables.add(sheet.table(Question.join(ofPoint, reach), lines()));
        return tables;
    }

    private static Field headed(Field field, String english, String french) {
        return field.labelled(Text.of(english, french));
    }

    @Override
    public List<Text> reasoning(Style style) {
        return explains ? Reasoning.of(line.profile(), style) : List.of();
    }

    @Override
    public Printed printed(Style style) {
        Sheet sheet = new Sheet(style);
        return new Printed(
                SUBJECT,
                Question.join(givenReaches(sheet), Reasoning.of(line.profile(), style)),
                Question.join(List.of(sheet.headedValues(Question.join(ANSWER, DETAILS), result)), tables(sheet)),
                List.of(drawing(List.of()).svg(style)));
    }

    /** A page is signed without its file of reaches, so it repeats what the rows gave. */
    private List<Text> givenReaches(Sheet sheet) {
        List<Text> sentences = new ArrayList<>();
        for (int i = 0; i < line.given().size(); i++) {
            GivenReach given = line.given().get(i);
            ReachProfile placed = line.profile().reaches().get(i);
            Channel channel = given.channel();
            Friction wall = given.reach().friction();
            sentences.add(Text.of("reach {0}, {1} long: {2}; {3}.", "tronçon {0}, long de {1} : {2} ; {3}.")
                    .with(
                            i + 1,
                            sheet.station(placed.to() - placed.from()),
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

    /** Returns the long section, with some phrases under its title. */
    public LongSection drawing(List<Text> details) {
        return LineDrawing.of(line, SUBJECT, details);
    }

    @Override
    public List<Field> columns() {
        return ProfileFields.POINTS.members();
    }

    @Override
    public List<Result> lines() {
        return result.parts(ProfileFields.POINTS);
    }
}
