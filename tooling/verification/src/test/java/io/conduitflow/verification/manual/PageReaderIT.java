package io.conduitflow.verification.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reader of the manual accepts true examples and notices false ones. A bar stands for a line break. */
@DisabledOnOs(OS.WINDOWS)
class PageReaderIT {
    @TempDir
    private Path scratch;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```console|$ seq 5|1|...|4|5|$ echo one \\|  two|one ...|```",
                "```console|$ false|$ echo $?|1|```",
                "```console fails|$ echo no >&2; false|no|```",
                "```csv file=a.csv|x,y|```|```console|$ cat a.csv|x,y|```",
                "```java|int n = 6;|System.out.println(n);|```|```java continued|System.out.println(n * 7);|```"
                        + "|```text output|42|```",
                "```java|record Pair(Fluid fluid) {}|```|```java|new Pair(Fluid.waterAt(20));|```",
                "```xml from=pom.xml|<modules>|...|</modules>|```"
            })
    void acceptsATrueExample(String page) throws IOException {
        assertEquals(List.of(), faultsIn(page));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            ```console|$ seq 3|1|2|```                                => the page shows
            ```console|$ seq 3|...|4|```                              => the page shows
            ```console|$ echo 503.0 mm|503.1 ...|```                  => the page shows
            ```console|$ false|```                                    => exited with 1
            ```console fails|$ true|```                               => every command succeeded
            ```|$ ./conduit list laws|```                             => so that it runs
            ```java|Fluid.waterAt("warm");|```                        => Example.java
            ```java|io.conduitflow.core.numeric.Bracket hidden;|```   => Example.java
            ```java|Fluid.waterAt(-300);|```                          => threw
            ```java|System.out.println(41);|```|```text output|42|``` => the page shows
            ```xml from=pom.xml|<module>absent</module>|```           => the page shows
            """)
    void noticesAFalseExample(String page, String complaint) throws IOException {
        List<String> faults = faultsIn(page);
        assertEquals(1, faults.size(), faults::toString);
        assertTrue(faults.get(0).contains(complaint), faults::toString);
    }

    private List<String> faultsIn(String page) throws IOException {
        return PageReader.faultsIn(page.replace('|', '\n'), scratch);
    }
}
