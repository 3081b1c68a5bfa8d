package io.conduitflow.verification.compatibility;

import static io.conduitflow.verification.plugins.Workshop.law;
import static io.conduitflow.verification.plugins.Workshop.method;
import static io.conduitflow.verification.plugins.Workshop.shape;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.core.Plugin;
import io.conduitflow.core.Warning;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.verification.plugins.Said;
import io.conduitflow.verification.plugins.Workshop;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Providers in Conduit's packages stand in for what later releases will add. None may evict a user's plugin. */
class LaterBuiltInsTest {
    private static final String USERS = "users";
    private static final String LATER = "later";
    private static final String SECTIONS = "io.conduitflow.sections.later";
    private static final String FRICTION = "io.conduitflow.friction.later";
    private static final String SOLVERS = "io.conduitflow.solvers.later";

    private static final String SPAN = "Parameter.length(\"top-span\", Text.of(\"span\"))";
    private static final String SPAN_AS_NUMBER =
            "Parameter.of(\"top-span\", Quantity.NUMBER, Range.positive(), Text.of(\"span\"))";
    private static final String SHAPE = shape("X", "vault", SPAN, "");
    private static final String LAW = law("X", "blunt", "top-span", "p");
    private static final String FORMULA = method("quick", "vault");
    private static final String GENERAL = FORMULA.replace("Optional.of(\"vault\")", "Optional.empty()");

    @TempDir
    Path folder;

    static Stream<Arguments> clashes() {
        String forLaw = FORMULA.replace("shapeId", "lawId").replace("vault", "blunt");
        String ovoidFormula = method("rough-model", "ovoid");
        String otherQuantity = shape("X", "other", SPAN_AS_NUMBER, "");
        String otherSpelling = shape("X", "other", SPAN.replace("top-span", "topspan"), "");
        return Stream.of(
                yielding("a shape's id", SECTIONS, SHAPE, SHAPE),
                yielding("a law's id", FRICTION, LAW, LAW),
                yielding("a method's id", SOLVERS, GENERAL, GENERAL),
                yielding("a formula for a released shape and method", SECTIONS, ovoidFormula, ovoidFormula),
                yielding("a formula under the id of the user's method", SECTIONS, FORMULA, GENERAL),
                yielding("a formula for the id of the user's shape", SECTIONS, FORMULA, SHAPE),
                yielding("a method for the id of the user's law", SOLVERS, forLaw, LAW),
                staying("a method to which the user adds a formula", SOLVERS, GENERAL, FORMULA),
                staying("a dimension of another quantity", SECTIONS, SHAPE, otherQuantity),
                staying("a dimension of another spelling", SECTIONS, SHAPE, otherSpelling),
                staying("a dimension against a law's parameter", SECTIONS, SHAPE, LAW),
                staying("a law's parameter against a dimension", FRICTION, LAW, SHAPE));
    }

    private static Arguments yielding(String what, String ourPackage, String ours, String theirs) {
        return Arguments.of(what, ourPackage, ours, theirs, Set.of(USERS));
    }

    private static Arguments staying(String what, String ourPackage, String ours, String theirs) {
        return Arguments.of(what, ourPackage, ours, theirs, Set.of(USERS, LATER));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("clashes")
    void theUsersPluginStaysWhereverItIs(String what, String ourPackage, String ours, String theirs, Set<String> kept)
            throws IOException {
        Path later = jar(LATER, ourPackage, ours);
        Path users = jar(USERS, USERS, theirs);
        assertEquals(Set.of(LATER), standIns(installing(List.of(later), Plugins::installed)));
        for (Plugins plugins : List.of(
                installing(List.of(later), () -> Plugins.load(List.of(users))),
                installing(List.of(users), () -> Plugins.load(List.of(later))),
                installing(List.of(later, users), Plugins::installed),
                installing(List.of(users, later), Plugins::installed),
                Plugins.load(List.of(later, users)),
                Plugins.load(List.of(users, later)))) {
            assertEquals(List.of(), plugins.faults());
            assertEquals(kept, standIns(plugins));
        }
    }

    @Test
    void onTheModulePathTheUsersShapeAnswers() throws IOException, InterruptedException {
        String doubled = shape("X", "vault", SPAN, "Section round(double d) { return pipe(2 * d); }");
        Path later = module(SECTIONS, SHAPE);
        Path users = module(USERS, doubled);
        String line = "section vault --top-span 1 --format json";
        for (Said said : List.of(
                Said.onModulePath(folder, line, later, users),
                Said.onModulePath(folder, line + " --plugins users.jar", later))) {
            assertEquals(Math.PI, said.number("area"), 1e-12);
            assertEquals("", said.err());
        }
    }

    @Test
    void checkPluginPassesAPluginWhoseNamesWereTakenLater() throws IOException {
        Path later = jar(LATER, SECTIONS, shape("X", "vault", SPAN_AS_NUMBER, ""));
        Path laterLaw = jar("law", FRICTION, LAW);
        jar(USERS, USERS, SHAPE);
        Said said = installing(List.of(later, laterLaw), () -> Said.by(folder, "check-plugin users.jar"));
        assertEquals(0, said.status(), said::toString);
    }

    @Test
    void aFaultyPluginTakesNoId() throws IOException {
        Path users = jar(USERS, USERS, shape("X", "vault", "Parameters.ROUGHNESS", ""));
        Plugins plugins = Plugins.load(List.of(users, jar(LATER, SECTIONS, SHAPE)));
        assertEquals(List.of("plugin-name-clash"), codes(plugins));
        assertEquals("later.jar", plugins.moduleOf(plugins.shape("vault")));
    }

    @Test
    void aNameThatAReleasedLawGainsBindsNoUser() throws IOException {
        Path grown = jar(LATER, FRICTION, law("X", "bazin", "top-span", "p"));
        Plugins plugins = Plugins.loadOnly(List.of(grown, jar(USERS, USERS, SHAPE)), Set.of());
        assertEquals(Set.of(USERS, LATER), standIns(plugins));
    }

    @Test
    void usersStillClashWithEachOtherAndSoDoBuiltIns() throws IOException {
        for (String prefix : List.of("com.example.", "io.conduitflow.sections.")) {
            Plugins plugins = Plugins.load(
                    List.of(jar("a", prefix + "a", SHAPE), jar("b", prefix + "b", SHAPE), jar("c", prefix + "c", LAW)));
            assertEquals(List.of("plugin-duplicate", "plugin-name-clash"), codes(plugins));
        }
    }

    @Test
    void everyIdOfTheFirstReleaseIsStillTaken() throws IOException {
        List<Path> jars = new ArrayList<>();
        for (Promise promise : Promise.in(Release.all().get(0).names())) {
            String id = promise.names().get(0);
            String source = switch (promise.kind()) {
                case "shape" -> shape("X", id, "");
                case "law" -> law("X", id, "own", "p");
                case "method" -> GENERAL.replace("quick", id);
                default -> "";
            };
            if (!source.isEmpty()) {
                jars.add(jar(id, USERS, source));
            }
        }
        jars.add(jar("sine", USERS, method("larhyss", "circular")));
        jars.add(jar("closed-form", USERS, method("rough-model", "trapezoidal")));
        assertEquals(jars.stream().map(jar -> "plugin-duplicate").toList(), codes(Plugins.load(jars)));
    }

    private Path jar(String name, String packageName, String source) throws IOException {
        Workshop shop = new Workshop(folder);
        return shop.jar(name + ".jar", shop.plain(packageName, source));
    }

    private Path module(String name, String source) throws IOException {
        Workshop shop = new Workshop(folder);
        String provides = "provides io.conduitflow.core.geometry.Shape with " + name + ".X;";
        return shop.jar(name + ".jar", shop.modular(name, provides, source));
    }

    /** Runs an action with more jars on the class path that the service loader searches. */
    private static <T> T installing(List<Path> jars, Supplier<T> action) throws IOException {
        URL[] urls = new URL[jars.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = jars.get(i).toUri().toURL();
        }
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(urls, before)) {
            thread.setContextClassLoader(loader);
            return action.get();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    /** Tells whose providers are loaded, beside the real ones. */
    private static Set<String> standIns(Plugins plugins) {
        Set<String> found = new TreeSet<>();
        Stream.<List<? extends Plugin>>of(plugins.shapes(), plugins.laws(), plugins.methods())
                .flatMap(List::stream)
                .map(plugins::moduleOf)
                .forEach(origin ->
                        Stream.of(USERS, LATER).filter(origin::contains).forEach(found::add));
        return found;
    }

    private static List<String> codes(Plugins plugins) {
        return plugins.faults().stream().map(Warning::code).toList();
    }
}
