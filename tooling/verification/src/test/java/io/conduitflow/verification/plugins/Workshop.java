package io.conduitflow.verification.plugins;

import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Method;
import io.conduitflow.verification.support.Checkout;
import io.conduitflow.verification.support.Folders;
import io.conduitflow.verification.support.Javac;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes jars from source text, as a plugin's author would. */
public final class Workshop {
    private static final String CORE = Checkout.classesOf("core").toString();
    private static final String IMPORTS = Stream.of("", ".geometry", ".friction", ".method")
                    .map(suffix -> "import io.conduitflow.core" + suffix + ".*;\n")
                    .collect(Collectors.joining())
            + "import java.util.*;\n";

    private final Path folder;

    public Workshop(Path folder) {
        this.folder = folder;
    }

    /** Returns the source of a round shape with one dimension and any further members. */
    public static String shape(String className, String id, String dimension, String members) {
        return """
                public class %s implements Shape {
                    public String id() { return "%s"; }
                    public List<Parameter> dimensions() { return List.of(%s); }
                    public Section section(Arguments given) { return round(given.get(dimensions().get(0))); }
                    static Section pipe(double d) { return Wall.fromInvert().arcAbout(0, d / 2, d).closed(); }
                    %s
                }
                """.formatted(
                        className,
                        id,
                        dimension,
                        members.contains("round(") ? members : members + "Section round(double d) { return pipe(d); }");
    }

    public static String shape(String className, String id, String members) {
        return shape(className, id, "Parameters.DIAMETER", members);
    }

    /** Returns the source of a law with one parameter p, whose friction factor is an expression in p and re. */
    public static String law(String className, String id, String parameter, String factor) {
        return """
                public class %s implements FrictionLaw {
                    public String id() { return "%s"; }
                    public List<Parameter> parameters() {
                        return List.of(Parameter.of("%s", Quantity.NUMBER, Range.positive(), Text.of("the wall's own number")));
                    }
                    public Resistance resistance(Arguments given) {
                        double p = given.get(parameters().get(0));
                        return Resistance.ofFrictionFactor(0, (re, relative) -> %s);
                    }
                }
                """.formatted(className, id, parameter, factor);
    }

    /** Returns the source of a shape's own formula that fits every problem and then throws. */
    public static String method(String id, String shape) {
        return """
                public class X implements Method {
                    public String id() { return "%s"; }
                    public Optional<String> shapeId() { return Optional.of("%s"); }
                    public Optional<Text> objection(Problem problem) { return Optional.empty(); }
                    public Outcome<Calculation> apply(Problem problem) { throw new IllegalStateException(); }
                }
                """.formatted(id, shape);
    }

    /** Compiles one type, and lists it as a provider if it implements a service. The package may be empty. */
    public Map<String, byte[]> plain(String packageName, String source, Path... libraries) throws IOException {
        return compile(null, packageName, source, libraries);
    }

    /** Compiles one type into a module that has the name of its package. */
    public Map<String, byte[]> modular(String name, String directives, String source, Path... libraries)
            throws IOException {
        return compile(
                "module " + name + " { requires io.conduitflow.core; " + directives + " }", name, source, libraries);
    }

    private Map<String, byte[]> compile(@Nullable String descriptor, String packageName, String body, Path... libraries)
            throws IOException {
        Path classes = Files.createTempDirectory(folder, "classes");
        String source = (packageName.isEmpty() ? "" : "package " + packageName + ";\n") + IMPORTS + body;
        String path = Stream.concat(Stream.of(CORE), Stream.of(libraries).map(Path::toString))
                .collect(Collectors.joining(File.pathSeparator));
        if (descriptor != null) {
            String file = Folders.write(classes.resolve("module-info.java"), descriptor)
                    .toString();
            Javac.compile(classes, List.of("-p", path, file), List.of(source));
            return contents(classes);
        }
        Javac.compile(classes, List.of("-cp", path), List.of(source));
        Map<String, byte[]> entries = contents(classes);
        for (Class<?> service : List.of(Shape.class, FrictionLaw.class, Method.class)) {
            if (body.contains("implements " + service.getSimpleName())) {
                list(entries, service, Javac.typeIn(source).orElseThrow());
            }
        }
        return entries;
    }

    /** Compiles the main sources of an example project, with its resources. */
    Map<String, byte[]> example(String name) throws IOException {
        return project(Checkout.ROOT.resolve("examples").resolve(name));
    }

    /** Compiles the example shape of release 1.0.0, whose id a built-in shape has since been given. */
    Map<String, byte[]> firstHorseshoe() throws IOException {
        return project(Checkout.ROOT.resolve("tooling/verification/src/test/resources/release-1.0.0/horseshoe-plugin"));
    }

    private Map<String, byte[]> project(Path root) throws IOException {
        Path main = root.resolve("src/main");
        Path classes = Files.createTempDirectory(folder, "classes");
        List<String> options = new ArrayList<>(List.of("-p", CORE, "--add-modules", "io.conduitflow.core"));
        contents(main.resolve("java"), "")
                .keySet()
                .forEach(file -> options.add(main.resolve("java").resolve(file).toString()));
        Javac.compile(classes, options, List.of());
        Map<String, byte[]> entries = contents(classes);
        entries.putAll(contents(main.resolve("resources"), ""));
        return entries;
    }

    public static Map<String, byte[]> list(Map<String, byte[]> entries, Class<?> service, String lines) {
        entries.put("META-INF/services/" + service.getName(), lines.getBytes(StandardCharsets.UTF_8));
        return entries;
    }

    /** Writes a jar at a path relative to the workshop. */
    public Path jar(String name, Map<String, byte[]> entries) throws IOException {
        Path jar = folder.resolve(name);
        Files.createDirectories(jar.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return jar;
    }

    private static Map<String, byte[]> contents(Path root) throws IOException {
        return contents(root, ".class");
    }

    private static Map<String, byte[]> contents(Path root, String suffix) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (file.toString().endsWith(suffix)) {
                    entries.put(
                            root.relativize(file).toString().replace(File.separatorChar, '/'),
                            Files.readAllBytes(file));
                }
            }
        }
        return entries;
    }
}
