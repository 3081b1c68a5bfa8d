package io.conduitflow.questions.profile;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.profiles.Jump;
import io.conduitflow.profiles.SectionFlow;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.result.ResultTable;
import io.conduitflow.questions.text.TabularLayout;
import io.conduitflow.report.Style;
import java.util.ArrayList;
import java.util.List;

/** One jump as text, as a line of CSV and as a page. */
final class JumpLayout extends TabularLayout {
    private static final List<Field> ANSWER =
            List.of(ProfileFields.UPSTREAM_DEPTH, ProfileFields.DOWNSTREAM_DEPTH, Fields.HEAD_LOSS);
    private static final List<Field> DETAILS = List.of(
            ProfileFields.UPSTREAM_FROUDE,
            ProfileFields.CRITICAL_DEPTH,
            ProfileFields.CRITICAL_SLOPE,
            EnergyFields.SPECIFIC_FORCE.inTables(),
            Fields.GREATEST_FILL);

    private static final Text FILLS = Text.of(
            "the jump fills the conduit: the downstream depth is the pressure head over the invert.",
            "le ressaut met la conduite en charge : la profondeur aval est la hauteur de pression sur le radier.");

    private final Channel channel;
    private final SectionFlow flow;
    private final Jump jump;
    private final Result result;
    private final boolean explains;

    JumpLayout(Channel channel, SectionFlow flow, Jump jump, Result result, boolean explains) {
        super(Text.of("hydraulic jump", "ressaut hydraulique"), result, ANSWER, DETAILS);
        this.channel = channel;
        this.flow = flow;
        this.jump = jump;
        this.result = result;
        this.explains = explains;
    }

    @Override
    protected List<ResultTable> shown() {
        return List.of();
    }

    @Override
    protected List<Text> verdicts() {
        return jump.isPressurised() ? List.of(FILLS) : List.of();
    }

    @Override
    public List<Text> reasoning(Style style) {
        return explains ? method(style) : List.of();
    }

    @Override
    protected List<Text> method(Style style) {
        List<Text> sentences = new ArrayList<>(List.of(Reasoning.JUMP));
        Text side = Text.of(
                "{0}, at a depth of {1}: M = {2} and E = {3}.", "{0}, à une profondeur de {1} : M = {2} et E = {3}.");
        for (boolean before : List.of(true, false)) {
            double depth = before ? jump.upstreamDepth() : jump.downstreamDepth();
            sentences.add(side.with(
                    before ? Text.of("before the jump", "avant le ressaut") : Text.of("after it", "après lui"),
                    style.level(depth),
                    Quantity.VOLUME.of(flow.specificForce(depth)),
                    style.level(flow.specificEnergy(depth))));
        }
        sentences.add(Text.of(
                        "the head loss is the fall of the specific energy E = h + αV²/2g, which is {0}.",
                        "la perte de charge est la baisse de la charge spécifique E = h + αV²/2g, soit {0}.")
                .with(style.level(jump.headLoss())));
        return sentences;
    }

    @Override
    public List<ResultTable> tables() {
        List<Field> fields =
                Fields.inOrder(Question.join(channel.fields(), List.of(Fields.PRESSURISED), ANSWER, DETAILS));
        return List.of(ResultTable.ofResults(fields, List.of(result)));
    }
}
