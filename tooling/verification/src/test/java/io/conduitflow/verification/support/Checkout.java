package io.conduitflow.verification.support;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Where things are in the checkout under test. */
public final class Checkout {
    public static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

    private Checkout() {}

    /** Returns the folders of the modules that ship as jars, as the root POM lists them. */
    public static List<String> shippedModules() {
        return Pattern.compile("<module>(.+)</module>")
                .matcher(Folders.read(ROOT.resolve("pom.xml")))
                .results()
                .map(match -> match.group(1))
                .filter(module -> !module.startsWith("tooling/"))
                .toList();
    }

    public static String artifactOf(String module) {
        return Pattern.compile("(?m)^  <artifactId>(.+)</artifactId>")
                .matcher(Folders.read(ROOT.resolve(module).resolve("pom.xml")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    public static Path classesOf(String module) {
        return ROOT.resolve(module).resolve("target/classes");
    }

    public static ModuleDescriptor descriptorOf(String module) {
        return ModuleFinder.of(classesOf(module)).findAll().stream()
                .findFirst()
                .orElseThrow(() -> new AssertionError(module + " has no compiled module descriptor"))
                .descriptor();
    }

    public static String version() {
        return Objects.requireNonNull(System.getProperty("conduit.version"), "run this test with mvn verify");
    }

    public static Path zip() {
        return ROOT.resolve("tooling/distribution/target/conduit-" + version() + ".zip");
    }

    /** Returns the folder that holds what the zip holds. */
    public static Path distribution() {
        String name = "conduit-" + version();
        return ROOT.resolve("tooling/distribution/target").resolve(name).resolve(name);
    }

    /** Returns the local Maven repository of the examples' builds, which holds the Conduit under test. */
    public static Path examplesRepository() {
        return ROOT.resolve("tooling/verification/target/repository");
    }

    /** Returns the copy of {@code examples} that Maven built before the integration tests. */
    public static Path builtExamples() {
        return ROOT.resolve("tooling/verification/target/examples");
    }
}
