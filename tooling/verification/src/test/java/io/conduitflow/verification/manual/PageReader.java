package io.conduitflow.verification.manual;

import static org.junit.jupiter.api.Assertions.assertFalse;

import io.conduitflow.verification.support.Checkout;
import io.conduitflow.verification.support.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Follows one page from top to bottom, in a scratch folder that looks like the root of a built checkout. */
final class PageReader {
    private final Path folder;
    private final JavaExamples java;
    private String printed = "";

    private PageReader(Path scratch) throws IOException {
        folder = scratch.resolve("conduit");
        java = new JavaExamples(scratch.resolve("classes"));
        Files.createDirectories(folder);
        for (String module : Checkout.shippedModules()) {
            Files.createDirectories(folder.resolve(module).getParent());
            Files.createSymbolicLink(folder.resolve(module), Checkout.ROOT.resolve(module));
        }
        Files.createSymbolicLink(
                folder.resolve("conduit"), Checkout.distribution().resolve("bin/conduit"));
        copyIfPresent(Checkout.ROOT.resolve("docs"), "docs");
        copyIfPresent(Checkout.builtExamples(), "examples");
    }

    /** Returns a message for each block that is wrong. */
    static List<String> faultsIn(String page, Path scratch) throws IOException {
        PageReader reader = new PageReader(scratch);
        List<String> faults = new ArrayList<>();
        for (Block block : Block.parse(page)) {
            try {
                reader.follow(block);
            } catch (AssertionError | Exception e) {
                faults.add("line " + block.line() + ": " + e.getMessage());
            }
        }
        reader.removeLinks();
        return faults;
    }

    private void follow(Block block) throws IOException, InterruptedException, ReflectiveOperationException {
        Optional<String> file = block.attribute("file");
        Optional<String> origin = block.attribute("from");
        if (origin.isPresent()) {
            checkExcerpt(block, origin.get());
        }
        if (file.isPresent()) {
            Folders.write(folder.resolve(file.get()), block.text());
        } else if (block.has("console")) {
            ConsoleExample.check(block, folder);
        } else if (block.has("java") && origin.isEmpty()) {
            printed = java.run(block);
        } else if (block.has("output")) {
            Elision.assertShows(block.lines(), printed, "The output of the Java example");
        } else {
            assertFalse(block.text().matches("(?s)\\$ (\\./)?conduit .*"), "Mark the block 'console', so that it runs");
        }
    }

    private static void checkExcerpt(Block block, String origin) {
        List<String> shown = new ArrayList<>(List.of("..."));
        block.lines().stream().map(String::strip).forEach(shown::add);
        shown.add("...");
        String whole = Folders.read(Checkout.ROOT.resolve(origin));
        Elision.assertShows(shown, whole.lines().map(String::strip).collect(Collectors.joining("\n")), origin);
    }

    /** JUnit would remove them too, but with a warning for each. */
    private void removeLinks() throws IOException {
        try (Stream<Path> links = Files.walk(folder).filter(Files::isSymbolicLink)) {
            for (Path link : links.toList()) {
                Files.delete(link);
            }
        }
    }

    private void copyIfPresent(Path source, String name) {
        if (Files.exists(source)) {
            Folders.copy(source, folder.resolve(name));
        }
    }
}
