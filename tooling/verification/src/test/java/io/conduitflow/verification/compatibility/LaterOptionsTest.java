package io.conduitflow.verification.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.questions.Calculator;
import io.conduitflow.questions.Reply;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.verification.plugins.Said;
import io.conduitflow.verification.plugins.Workshop;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each option that came after release 1.0.0 yields its name to a plugin that has it. */
class LaterOptionsTest {
    private static final String PIPE = " --gradient 0.01 --plugins mine.jar --format json";

    @TempDir
    Path folder;

    static List<String> laterOptions() {
        return Options.builtIn().stream()
                .map(Option::name)
                .filter(name -> !Options.RESERVED.contains(name))
                .toList();
    }

    private static String parameter(String name, String quantity) {
        return "Parameter.of(\"" + name + "\", Quantity." + quantity + ", Range.positive(), Text.of(\"mine\"))";
    }

    private Path install(Class<?> service, String source) throws IOException {
        Workshop workshop = new Workshop(folder);
        return workshop.jar("mine.jar", Workshop.list(workshop.plain("mine", source), service, "mine.Mine"));
    }

    @Test
    void onlyTheNamesOfTheFirstReleaseAreReserved() {
        assertEquals(49, Options.RESERVED.size());
    }

    @ParameterizedTest
    @MethodSource("laterOptions")
    void aShapeKeepsItsDimension(String name) throws IOException {
        Path jar = install(Shape.class, Workshop.shape("Mine", "mine", parameter(name, "LENGTH"), ""));
        Said said = Said.by(folder, "flow mine --" + name + " 2 --manning-n 0.0125" + PIPE);
        assertEquals("", said.err());
        assertEquals(Math.PI * Math.pow(0.5, 2.0 / 3) * 0.1 / 0.0125, said.number("flow"), 1e-12);

        Vocabulary vocabulary = Vocabulary.of(Plugins.load(List.of(jar), Options.RESERVED));
        assertEquals(
                Option.Owner.CONDUIT,
                vocabulary.choosing("circular", null).find(name).owner());
        assertEquals(
                Option.Owner.CONDUIT,
                vocabulary.choosing("mine", null).find("conduit-" + name).owner());
        // A table whose rows name their shapes.
        assertEquals(
                Option.Owner.SHAPE, vocabulary.choosing(null, null).find(name).owner());
    }

    @ParameterizedTest
    @MethodSource("laterOptions")
    void aLawKeepsItsParameterAndIsStillPickedByIt(String name) throws IOException {
        install(FrictionLaw.class, """
                public class Mine implements FrictionLaw {
                    public String id() { return "mine"; }
                    public List<Parameter> parameters() { return List.of(%s); }
                    public Resistance resistance(Arguments given) {
                        return Resistance.ofFrictionFactor(0, (reynolds, wall) -> given.get(parameters().get(0)));
                    }
                }
                """.formatted(parameter(name, "NUMBER")));
        Said said = Said.by(folder, "flow circular --diameter 2 --" + name + " 0.02" + PIPE);
        assertEquals("", said.err());
        assertEquals(Math.PI * Math.sqrt(2 * 9.81 * 2 * 0.01 / 0.02), said.number("flow"), 1e-12);
    }

    @Test
    void ourOptionStaysReachableByItsLongerSpelling() throws IOException {
        Path jar = install(Shape.class, Workshop.shape("Mine", "mine", parameter("readings", "LENGTH"), ""));
        byte[] readings =
                ("flow,gradient\n" + Math.PI * Math.pow(0.5, 2.0 / 3) * 8 + ",0.01\n").getBytes(StandardCharsets.UTF_8);
        Reply reply = Calculator.of(Plugins.load(List.of(jar)))
                .withFiles(name -> new ByteArrayInputStream(readings))
                .ask(
                        "calibrate",
                        Map.of("shape", "mine", "readings", "2", "conduit_readings", "a.csv", "law", "manning"));
        assertEquals(
                0.0125,
                reply.solutions().get(0).measure("manning_n").orElseThrow().value(),
                1e-10);
    }
}
