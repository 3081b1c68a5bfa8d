package io.conduitflow.verification.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.verification.support.Checkout;
import io.conduitflow.verification.support.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every example in the manual gives what the page shows. The property {@code page} picks one page. */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!\\w+:)([^)#\\s]+)[^)]*\\)");

    static List<String> pages() {
        String chosen = System.getProperty("page");
        if (chosen != null) {
            return List.of(chosen);
        }
        Stream<Path> folders = Stream.concat(
                Stream.of(Checkout.ROOT, Checkout.ROOT.resolve("docs")),
                Folders.list(Checkout.ROOT.resolve("examples")).stream());
        return folders.flatMap(folder -> Folders.list(folder).stream())
                .map(file -> Checkout.ROOT.relativize(file).toString())
                .filter(name -> name.endsWith(".md"))
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void examplesGiveWhatThePageShows(String page, @TempDir Path scratch) throws IOException {
        List<String> faults = PageReader.faultsIn(Folders.read(Checkout.ROOT.resolve(page)), scratch);
        assertTrue(faults.isEmpty(), () -> page + "\n" + String.join("\n\n", faults));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void linksLeadToFiles(String page) {
        Path file = Checkout.ROOT.resolve(page);
        List<String> broken = LOCAL_LINK
                .matcher(Folders.read(file).replaceAll("(?s)```.*?```|`[^`\n]*`", ""))
                .results()
                .map(link -> link.group(1))
                .filter(target -> !Files.exists(file.resolveSibling(target)))
                .toList();
        assertEquals(List.of(), broken, page);
    }
}
