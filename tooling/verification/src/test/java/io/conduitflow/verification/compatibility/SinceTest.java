package io.conduitflow.verification.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.shared.Since;
import io.conduitflow.design.Material;
import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.option.Options;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The product's own list of when each name came agrees with the names that each release promised. */
class SinceTest {
    private static final Map<String, Since> KINDS = Map.of(
            "shape",
            Since.SHAPE,
            "law",
            Since.LAW,
            "method",
            Since.METHOD,
            "catalogue",
            Since.CATALOGUE,
            "material",
            Since.MATERIAL,
            "option",
            Since.OPTION);

    @ParameterizedTest
    @MethodSource("io.conduitflow.verification.compatibility.Release#all")
    void datesEveryReleasedName(Release release) {
        int number = Release.all().indexOf(release);
        for (Promise promise : Promise.in(release.names())) {
            for (String name : promise.names()) {
                String bare = name.replaceFirst("^--", "").replaceFirst(" .*", "");
                if (isDated(promise.kind(), bare)) {
                    assertEquals(
                            number, KINDS.get(promise.kind()).release(bare), () -> "Add " + name + " to since.txt");
                }
                if (promise.kind().equals("command") && readsTables(name)) {
                    assertTrue(Since.TABLE.release(name) <= number, () -> "Add the table " + name + " to since.txt");
                }
            }
        }
    }

    /** A dimension is as old as its shape. The exact solver, and a material's other names, are no plugin's ids. */
    private static boolean isDated(String kind, String name) {
        return switch (kind) {
            case "option" ->
                Options.builtIn().stream().anyMatch(option -> option.name().equals(name));
            case "material" ->
                Material.builtIn().stream().anyMatch(material -> material.id().equals(name));
            default -> KINDS.containsKey(kind) && !name.equals("exact");
        };
    }

    private static boolean readsTables(String command) {
        return Questions.all().stream()
                .anyMatch(question -> question.id().equals(command) && question.takes(Options.SHEET));
    }
}
