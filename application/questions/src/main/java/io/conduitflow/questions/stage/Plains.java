package io.conduitflow.questions.stage;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Zone;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.solvers.FlowState;
import java.util.List;
import java.util.Map;

/** Lets a sweep or an uncertainty vary the wall of a flood plain, which is otherwise a word, since it may be a material. */
final class Plains {

    private Plains() {}

    static boolean isPlain(Option option) {
        return Options.PLAINS.contains(option);
    }

    /** Returns a plain's option as a number of the same kind as the channel's wall. */
    static Option asNumber(Option plain, Option owner, Signature given) {
        List<Option> walls = given.vocabulary().optionsOf(Option.Owner.LAW).stream()
                .filter(given::has)
                .toList();
        if (walls.size() != 1) {
            throw owner.refusal(Text.of(
                            "{0} can vary {1} only where the channel’s wall is one number, such as a Manning n",
                            "{0} ne peut faire varier {1} que si la paroi du lit mineur est donnée par un seul nombre, tel qu’un coefficient de Manning")
                    .with(given.name(owner), plain.name()));
        }
        Parameter wall = walls.get(0).parameter();
        Text label = plain.equals(Options.LEFT_PLAIN)
                ? Text.of("{0} of the left plain", "{0} du lit majeur gauche")
                : Text.of("{0} of the right plain", "{0} du lit majeur droit");
        Parameter number = Parameter.of(plain.name(), wall.quantity(), wall.range(), plain.help())
                .labelled(label.with(wall.label()));
        return plain.asNumber(number);
    }

    /** Returns the wall that a plain's option gave a state, in the terms of the channel's. */
    static double valueIn(FlowState state, Option plain) {
        List<Zone> zones = state.section().zones(0);
        Zone outermost = zones.get(plain.equals(Options.LEFT_PLAIN) ? 0 : zones.size() - 1);
        Map<String, Double> wall = outermost.stretches().get(0).wall();
        Double value = wall.get(
                state.friction().parameters().asMap().keySet().iterator().next());
        if (outermost.isMainChannel() || value == null) {
            throw Options.UNCERTAINTY.refusal(Text.of(
                            "{0} has no number to vary: no ground lies beyond that bank, or its material is in other terms than the channel’s wall",
                            "{0} n’a pas de valeur à faire varier : aucun terrain n’est au-delà de cette berge, ou son matériau est donné en d’autres termes que la paroi du lit mineur")
                    .with(plain.name()));
        }
        return value;
    }
}
