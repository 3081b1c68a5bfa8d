package io.conduitflow.core.plugin;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Plugin;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.EditDistance;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Refuses an id that is not installed, and suggests the nearest that is. */
final class UnknownId {
    private static final int SHORTEST_PREFIX = 3;

    private UnknownId() {}

    static InvalidInputException refusal(Service service, String id, List<? extends Plugin> installed) {
        List<String> ids = installed.stream().map(Plugin::id).distinct().toList();
        Optional<String> nearest = nearest(id.toLowerCase(Locale.ROOT), ids);
        Text message;
        if (ids.isEmpty()) {
            message = Text.of(
                    "{0} \"{1}\" is not installed, nor is any other",
                    "{0} « {1} » n’est pas installée, ni aucune autre");
        } else if (nearest.isEmpty()) {
            message = Text.of(
                    "{0} \"{1}\" is not installed. Installed: {2}",
                    "{0} « {1} » n’est pas installée. Sont installées : {2}");
        } else {
            message = Text.of(
                    "{0} \"{1}\" is not installed; did you mean {3}? Installed: {2}",
                    "{0} « {1} » n’est pas installée ; vouliez-vous dire {3} ? Sont installées : {2}");
        }
        return new InvalidInputException(service.word(), message.with(service.noun(), id, ids, nearest.orElse("")));
    }

    private static Optional<String> nearest(String typed, List<String> ids) {
        return ids.stream()
                .filter(id -> isNear(typed, id))
                .min(Comparator.comparingInt(id -> EditDistance.between(typed, id)));
    }

    private static boolean isNear(String typed, String id) {
        if (typed.length() > 2 * id.length() + SHORTEST_PREFIX) {
            return typed.startsWith(id);
        }
        return (typed.length() >= SHORTEST_PREFIX && id.contains(typed))
                || typed.startsWith(id)
                || EditDistance.between(typed, id) <= (id.length() + 2) / 3;
    }
}
