package io.conduitflow.questions.profile;

import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.profiles.Reach;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.Input;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.read.EndsReader;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Signature;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads one reach: a channel on a bed, which is given by its two levels, or by its slope and at most one of them. */
final class ReachReader {
    static final List<Option> OPTIONS = Question.join(
            ChannelReader.OPTIONS, EndsReader.LEVELS, List.of(Options.GRADIENT, Options.LENGTH, Options.MINOR_LOSS));

    /** The loss at the head of the first reach lies outside the line. */
    static final Warning NO_JUNCTION = new Warning(
            QuestionCodes.LOSS_NOT_COUNTED,
            Text.of(
                    "the minor loss of the first reach is not counted: it is at its upstream end, and the profile starts just below",
                    "la perte singulière du premier tronçon n’est pas comptée : elle est à son extrémité amont, et la ligne d’eau commence juste après"));

    private final ChannelReader channel;
    private final @Nullable Input slope;
    private final @Nullable Input length;
    private final @Nullable Input upstreamLevel;
    private final @Nullable Input downstreamLevel;
    private final @Nullable Input minorLoss;

    ReachReader(Planner planner, boolean hasLength, boolean takesLoss) {
        Signature given = planner.given();
        channel = new ChannelReader(planner, true);
        boolean hasBoth = given.has(Options.UPSTREAM_LEVEL) && given.has(Options.DOWNSTREAM_LEVEL);
        Option level = given.outranks(Options.UPSTREAM_LEVEL, Options.DOWNSTREAM_LEVEL)
                ? Options.UPSTREAM_LEVEL
                : Options.DOWNSTREAM_LEVEL;
        Option weaker = level.equals(Options.UPSTREAM_LEVEL) ? Options.DOWNSTREAM_LEVEL : Options.UPSTREAM_LEVEL;
        boolean byLevels = hasBoth && hasLength && weaker.equals(given.either(Options.GRADIENT, weaker));
        if (!byLevels && !given.has(Options.GRADIENT)) {
            throw given.refusal(
                    Text.of(
                            "the slope of the bed is needed: give {0}, which may be zero or negative, or {1} and {2} with {3}",
                            "il manque la pente du fond : donnez {0}, qui peut être nul ou négatif, ou bien {1} et {2} avec {3}"),
                    Options.GRADIENT,
                    Options.UPSTREAM_LEVEL,
                    Options.DOWNSTREAM_LEVEL,
                    Options.LENGTH);
        }
        slope = byLevels
                ? null
                : planner.number(Options.GRADIENT, Options.GRADIENT.parameter().within(Range.any()));
        length = hasLength ? planner.number(Options.LENGTH) : null;
        boolean fromAbove = hasLength && level.equals(Options.UPSTREAM_LEVEL);
        upstreamLevel = byLevels || fromAbove ? planner.number(Options.UPSTREAM_LEVEL) : null;
        downstreamLevel = byLevels || !fromAbove ? planner.numberIfGiven(Options.DOWNSTREAM_LEVEL) : null;
        minorLoss = takesLoss ? planner.numberIfGiven(Options.MINOR_LOSS) : null;
    }

    GivenReach in(String name, Numbers numbers, Remarks remarks) {
        Channel read = channel.in(numbers, remarks);
        double along = Input.orElse(length, numbers, Double.NaN);
        double above = Input.orElse(upstreamLevel, numbers, Double.NaN);
        double below = Input.orElse(downstreamLevel, numbers, Double.NaN);
        double gradient = Input.orElse(slope, numbers, (above - below) / along);
        double level = downstreamLevel == null ? above - gradient * along : below;
        Reach reach = Reach.of(read.section(), Objects.requireNonNull(read.wall()), read.flowOfOne(), gradient)
                .withEnergyCoefficient(read.energyCoefficient())
                .withMinorLoss(Input.orElse(minorLoss, numbers, 0));
        reach = length == null ? reach : reach.withLength(along);
        return new GivenReach(name, read, Double.isNaN(level) ? reach : reach.withDownstreamLevel(level));
    }
}
