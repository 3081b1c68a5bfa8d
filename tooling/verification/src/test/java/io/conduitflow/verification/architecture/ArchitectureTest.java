package io.conduitflow.verification.architecture;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.conduitflow.verification.support.Checkout;
import io.conduitflow.verification.support.Javac;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    private static final JavaClasses SHIPPED = new ClassFileImporter()
            .importPaths(
                    Checkout.shippedModules().stream().map(Checkout::classesOf).toList());

    @ParameterizedTest
    @MethodSource("io.conduitflow.verification.support.Checkout#shippedModules")
    void theRulesSeeEveryModule(String module) {
        String rootPackage = Checkout.descriptorOf(module).name();
        assertTrue(SHIPPED.containPackage(rootPackage), rootPackage + " was not imported");
    }

    @ParameterizedTest
    @EnumSource
    void theShippedClassesKeep(Rule rule) {
        rule.check(SHIPPED);
    }

    @ParameterizedTest
    @EnumSource
    void aPlantedViolationBreaks(Rule rule, @TempDir Path folder) {
        Javac.compile(folder, List.of("-cp", System.getProperty("java.class.path")), violationOf(rule));
        JavaClasses planted = new ClassFileImporter().importPath(folder);
        String complaint =
                assertThrows(AssertionError.class, () -> rule.check(planted)).getMessage();
        assertTrue(complaint.contains("was violated") && complaint.contains("Planted"), complaint);
    }

    private static List<String> violationOf(Rule rule) {
        return switch (rule) {
            case CORE_SEES_NOTHING -> dependency("core", "solvers");
            case SOLVERS_SEE_ONLY_CORE -> dependency("solvers.exact", "design");
            case DESIGN_SEES_ONLY_CORE_AND_SOLVERS -> dependency("design", "report");
            case PROFILES_SEE_ONLY_CORE_AND_SOLVERS -> dependency("profiles", "design");
            case REPORT_SEES_ONLY_THE_LIBRARY -> dependency("report", "cli");
            case UNITS_SEE_ONLY_CORE -> dependency("units", "solvers");
            case TABLES_SEE_ONLY_CORE_AND_UNITS -> dependency("tables", "questions");
            case TABLES_KNOW_NO_HYDRAULICS -> dependency("tables", "core.geometry");
            case QUESTIONS_SEE_ONLY_THE_LIBRARY -> dependency("questions", "cli");
            case QUESTIONS_OPEN_NO_FILE -> List.of(planted("questions", "java.nio.file.Path seen;"));
            case THE_COMMAND_CALCULATES_NOTHING -> dependency("cli", "questions.read");
            case WEB_SEES_ONLY_QUESTIONS_AND_BELOW -> dependency("web", "cli");
            case WEB_OPENS_NO_FILE -> List.of(planted("web", "java.nio.file.Path seen;"));
            case WEB_CALCULATES_NOTHING -> dependency("web", "questions.stage");
            case TESTKIT_SEES_ONLY_CORE -> dependency("testkit", "solvers");
            case SHAPES_SEE_ONLY_CORE -> dependency("sections.ovoid", "solvers");
            case LAWS_SEE_ONLY_CORE -> dependency("friction.manning", "cli");
            case NOTHING_OUTSIDE_A_PLUGIN_NAMES_IT -> dependency("friction.manning", "friction.colebrook");
            case PLUGINS_USE_ONLY_WHAT_A_THIRD_PARTY_CAN -> dependency("sections.ovoid", "core.numeric");
            case ONLY_THE_ADAPTER_SEES_JUNIT -> List.of(planted("testkit", "org.junit.jupiter.api.TestInfo seen;"));
            case PACKAGES_FORM_NO_CYCLE ->
                List.of(planted("cli.one", fieldOf("cli.two")), planted("cli.two", fieldOf("cli.one")));
            case ONLY_THE_COMMAND_TOUCHES_THE_PROCESS -> List.of(planted("solvers", "Object stream = System.err;"));
            case EVERY_PACKAGE_IS_NULL_MARKED -> List.of(planted("unmarked", ""));
        };
    }

    private static List<String> dependency(String from, String to) {
        return List.of(planted(from, fieldOf(to)), planted(to, ""));
    }

    private static String fieldOf(String subpackage) {
        return "io.conduitflow." + subpackage + ".Planted seen;";
    }

    private static String planted(String subpackage, String body) {
        return "package io.conduitflow." + subpackage + ";\npublic class Planted {" + body + "}";
    }
}
