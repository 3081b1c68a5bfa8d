package io.conduitflow.verification.compatibility;

import org.junit.jupiter.params.provider.MethodSource;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.kind.Questions;
import org.junit.jupiter.params.ParameterizedTest;
import io.conduitflow.core.shared.Since;
import java.util.Map;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The product's own list of when each name came agrees with the names that each release promised. */
class SinceTest {
    private static final Map<String, Since> KINDS = Map.of("shape", Since.SHAPE, "law", Since.LAW, "method", Since.METHOD, "catalogue", Since.CATALOGUE, "material", Since.MATERIAL, "option", Since.OPTION);

    @ParameterizedTest
    @MethodSource("io.conduitflow.verification.compatibility.Release#all")
    void datesEveryReleasedName(Release release) {
        int number = Release.all().indexOf(release);
        for (Promise promise : Promise.in(release.names())) {
            for (String name : promise.names()) {
                String bare = name.replaceFirst("^--", "").replaceFirst(" .*", "");
                if (isDated(promise.kind(), bare)) {
                    assertEquals(number, KINDS.get(promise.kind()).release(bare), () -> "Add " + name + " to since.txt");
                }
                if (promise.kind().equals("command") && readsTables(name)) {
                    assertTrue(Since.TABLE.release(name) <= number, () -> "Add the table " + name + " to since.txt");
                }
            }
        }
    }

    /** A dimension is as old as its shape, and the exact solver is no plugin. */
    private static boolean isDated(String kind, String name) {
        return kind.equals("option")
                ? Options.builtIn().stream().anyMatch(option -> option.name().equals(name))
                : KINDS.containsKey(kind) && !name.equals("exact");
    }

    private static boolean readsTables(String command) {
        return Questions.all().stream().anyMatch(question -> question.id().equals(command) && question.takes(Options.SHEET));
    }
}
