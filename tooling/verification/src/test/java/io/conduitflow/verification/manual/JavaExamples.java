package io.conduitflow.verification.manual;

import io.conduitflow.verification.support.Checkout;
import io.conduitflow.verification.support.Javac;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compiles the Java blocks of one page against the exported packages, and runs them. */
final class JavaExamples {
    private static final String MARK = "@@start@@";

    private final Path classes;
    private final Path modules = Checkout.distribution().resolve("lib");
    private final StringBuilder imports = new StringBuilder();
    private String statements = "";

    JavaExamples(Path classes) {
        this.classes = classes;
        Stream<String> exported = ModuleFinder.of(modules).findAll().stream()
                .flatMap(module -> module.descriptor().exports().stream())
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source);
        Stream.concat(exported, Stream.of("java.util", "java.nio.file"))
                .forEach(name -> imports.append("import ").append(name).append(".*; "));
    }

    /** Returns what the block prints. */
    String run(Block block) throws IOException, ReflectiveOperationException {
        String source = Javac.typeIn(block.text()).isPresent() ? withImports(block.text()) : asProgram(block);
        List<String> options = List.of("-p", modules.toString(), "--add-modules=ALL-MODULE-PATH", "-cp", classPath());
        Javac.compile(classes, options, List.of(source));
        if (!source.contains("static void main(")) {
            return "";
        }
        String printed = runMain(Javac.typeIn(source).orElseThrow());
        return printed.contains(MARK) ? printed.substring(printed.indexOf(MARK) + MARK.length()) : printed;
    }

    private String withImports(String source) {
        int afterPackage = source.startsWith("package ") ? source.indexOf('\n') : 0;
        return source.substring(0, afterPackage) + imports + "\n" + source.substring(afterPackage);
    }

    private String asProgram(Block block) {
        String earlier = block.has("continued") ? statements : "";
        StringBuilder own = new StringBuilder();
        for (String line : block.lines()) {
            (line.startsWith("import ") ? imports : own).append(line).append('\n');
        }
        statements = earlier + own;
        return imports + "\npublic class Example { public static void main(String[] args) throws Exception {\n"
                + earlier + "System.out.print(\"" + MARK + "\");\n" + own + "}}";
    }

    /** Leaves Conduit's jars out, since the class path would show their hidden packages. */
    private String classPath() {
        Stream<String> libraries = Stream.of(
                        System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar"))
                .filter(jar -> !Path.of(jar).getFileName().toString().startsWith("conduit-"));
        return Stream.concat(Stream.of(classes.toString()), libraries).collect(Collectors.joining(File.pathSeparator));
    }

    private String runMain(String className) throws IOException, ReflectiveOperationException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        // Pages run side by side, and there is one standard output.
        synchronized (JavaExamples.class) {
            PrintStream original = System.out;
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            try (URLClassLoader loader =
                    new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
                var main = loader.loadClass(className).getMethod("main", String[].class);
                main.setAccessible(true);
                main.invoke(null, (Object) new String[0]);
            } catch (InvocationTargetException e) {
                throw new AssertionError("The example threw " + e.getCause(), e.getCause());
            } finally {
                System.setOut(original);
            }
        }
        return printed.toString(StandardCharsets.UTF_8);
    }
}
