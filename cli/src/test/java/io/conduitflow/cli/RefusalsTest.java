package io.conduitflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad usage gets exit status 2 and one line that names the cause. */
class RefusalsTest {
    private static final String PIPE = "flow circular --diameter 1 --gradient 0.01 ";

    private static void assertRefused(String line, String says) {
        Run run = Run.of(line);
        assertEquals(2, run.exit(), run.said());
        assertEquals("", run.out());
        assertEquals(1, run.err().lines().count(), run.err());
        assertTrue(run.err().contains(says), run.err());
        Run french = Run.of("--lang fr " + line);
        assertEquals(2, french.exit());
        assertNotEquals(run.err().substring("conduit:".length()), french.err().substring("conduit :".length()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--roughness 0 --roughness 0 | --roughness is given twice",
                "--roughness 0 --slope 1% | --gradient is given twice",
                "--roughness 0 --flow 1 | --flow does not apply to flow",
                "--roughness 0 --width 1 | circular has no --width",
                "--roughness 0 --depth 0.5 --fill 0.5 | --fill contradicts --depth",
                "--roughness 0 --fill 70 | did you mean 70%",
                "--roughness 0 --head-loss 1 --length 10 | --head-loss contradicts --gradient",
                "--roughness 0 --downstream-level 1 | --downstream-level contradicts --gradient",
                "--roughness 0 --temperature 10 --viscosity 1cSt | --viscosity contradicts --temperature",
                "--roughness 0 --dynamic-viscosity 1cP | --dynamic-viscosity needs --density",
                "--roughness 0 --temperature 120 | --temperature must be from 0 °C to 100 °C, not 120 °C",
                "--roughness 0 --manning-n 0.013 | --manning-n contradicts --roughness",
                "--law colebrook --manning-n 0.013 | colebrook takes --roughness, not --manning-n",
                "--law colbrook --roughness 0 | did you mean colebrook",
                "--roughness 0 --method rough-modle | did you mean rough-model",
                "--roughness 0 --format jsno | did you mean json",
                "--roughness 0 --closed | --closed would have no effect",
                "--roughness 0 --sheet A | --sheet would have no effect",
                "--roughness 0 --catalogue dn | --catalogue does not apply",
                "--roughness 0 --explain=yes | --explain takes no value",
                "--roughness 0 --explain --format csv | --explain does not fit in CSV",
                "--roughness 0 --output a --report ./a | the same file",
                "--roughness 0 extra | “extra” was not expected",
                "--roughness | --roughness needs a value",
                "-roughness 0 | did you mean --roughness",
                "--manning 0.013 | did you mean --manning-n",
                "--roughness 0 --shape ovoid | the shape is given twice",
                "--roughness 0 --plugins nowhere | nowhere"
            })
    void refusesOptionsThatDoNotAddUp(String options, String says) {
        assertRefused(PIPE + options, says);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "szie circular | did you mean size",
                "--flow 1 | a command is needed",
                "size --flow 1 | a shape is needed",
                "size circular --gradient 1% --roughness 0 | --flow is needed",
                "size circular --flow 1 --roughness 0 | --gradient is needed",
                "size circular --flow 1 --roughness 0 --head-loss 2 | --length is needed",
                "size circular --diameter 1 --flow 1 --gradient 1% --roughness 0 | already fixed",
                "size rectangular --width 1 --height 1 --keep-proportions --for width --flow 1 --gradient 1% --roughness 0 | contradicts",
                "flow rectangular-channel --width 1 --gradient 1% --roughness 0 | --depth",
                "roughness circular --diameter 1 --flow 1 --gradient 1% --roughness 1mm | --roughness is what",
                "section circular --diameter 1 --gravity 9.8 | --gravity would have no effect",
                "friction --reynolds 1e5 --relative-roughness 0 --law chezy | --law",
                "flow circular --gradient 1% --roughness 0 | circular needs --diameter",
                "size rectangular --flow 1 --gradient 1% --roughness 0 | 1 more of --width, --height",
                "size rectangular --width 1 --height 1 --flow 1 --gradient 1% --roughness 0 | --keep-proportions",
                "flow circular --diameter 1 --gradient 1% --roughness 0 --uncertainty flow=5% | flow is not an input",
                "flow ovoid --width 1 --height 1.51 --gradient 1% --roughness 0 | only 1 of --width, --height",
                "flow ovoid --width 1 --height 2 --gradient 1% --roughness 0 | only 1 of --width, --height",
                "size circular --for diamter --flow 1 --gradient 1% --roughness 0 | did you mean diameter",
                "roughness circular --diameter 1 --flow 1 --gradient 1% --for maning-n | did you mean manning-n",
                "list shape | did you mean shapes"
            })
    void refusesAnIncompleteQuestion(String line, String says) {
        assertRefused(line, says);
    }

    @Test
    void givesARefusalAsOneJsonObject() {
        Run run = Run.of("size circular --flow -1 --gradient 1% --roughness 0 --format json");
        assertEquals(2, run.exit());
        assertEquals(0, run.count());
        assertEquals("invalid-input", run.json("error.code"));
        assertEquals("flow", run.json("error.parameter"));
        assertEquals("conduit: " + run.json("error.message") + "\n", run.err());
    }

    @ParameterizedTest
    @CsvSource({"Broken pipe, 0, 0", "No space left on device, 2, 1"})
    void endsQuietlyOnlyForAClosedPipe(String failure, int exit, int lines) {
        OutputStream broken = new OutputStream() {
            @Override
            public void write(int ignored) throws IOException {
                throw new IOException(failure);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertEquals(
                exit,
                Main.run(
                        Run.words(PIPE + "--roughness 0"),
                        InputStream.nullInputStream(),
                        broken,
                        err,
                        Map.of(),
                        Path.of("")));
        assertEquals(lines, err.toString(StandardCharsets.UTF_8).lines().count());
    }
}
