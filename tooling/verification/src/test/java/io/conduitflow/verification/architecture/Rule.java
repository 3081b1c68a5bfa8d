package io.conduitflow.verification.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.conditions.ArchConditions.accessField;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.conditions.ArchConditions.callMethod;
import static com.tngtech.archunit.lang.conditions.ArchConditions.onlyHaveDependentsWhere;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.lang.ArchRule;
import io.conduitflow.verification.support.Checkout;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FileReader;
import java.io.FileWriter;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;

/** The rules of the architecture. */
enum Rule {
    CORE_SEES_NOTHING(seesOnly("core")),
    SOLVERS_SEE_ONLY_CORE(seesOnly("solvers", "core")),
    DESIGN_SEES_ONLY_CORE_AND_SOLVERS(seesOnly("design", "core", "solvers")),
    PROFILES_SEE_ONLY_CORE_AND_SOLVERS(seesOnly("profiles", "core", "solvers")),
    REPORT_SEES_ONLY_THE_LIBRARY(seesOnly("report", "core", "units", "solvers", "design")),
    UNITS_SEE_ONLY_CORE(seesOnly("units", "core")),
    TABLES_SEE_ONLY_CORE_AND_UNITS(seesOnly("tables", "core", "units")),
    TABLES_KNOW_NO_HYDRAULICS(noClasses()
            .that()
            .resideInAnyPackage(packagesOf("tables"))
            .should()
            .dependOnClassesThat(
                    resideInAnyPackage(packagesOf("core.friction", "core.geometry", "core.method", "core.shared"))
                            .or(HasName.Predicates.name("io.conduitflow.core.Parameters")))),
    QUESTIONS_SEE_ONLY_THE_LIBRARY(
            seesOnly("questions", "core", "solvers", "design", "profiles", "units", "tables", "report")),
    QUESTIONS_OPEN_NO_FILE(opensNoFile("questions")),
    THE_COMMAND_CALCULATES_NOTHING(calculatesNothing("cli")),
    WEB_SEES_ONLY_QUESTIONS_AND_BELOW(
            seesOnly("web", "core", "solvers", "design", "units", "tables", "report", "questions")),
    WEB_OPENS_NO_FILE(opensNoFile("web")),
    WEB_CALCULATES_NOTHING(calculatesNothing("web")),
    TESTKIT_SEES_ONLY_CORE(seesOnly("testkit", "core")),
    SHAPES_SEE_ONLY_CORE(seesOnly("sections", "core")),
    LAWS_SEE_ONLY_CORE(seesOnly("friction", "core")),

    NOTHING_OUTSIDE_A_PLUGIN_NAMES_IT(classes()
            .that()
            .resideInAnyPackage(packagesOf("sections", "friction"))
            .should(onlyHaveDependentsWhere(describe("both are in one plugin", Rule::staysInOnePlugin)))),

    PLUGINS_USE_ONLY_WHAT_A_THIRD_PARTY_CAN(noClasses()
            .that()
            .resideInAnyPackage(packagesOf("sections", "friction"))
            .should()
            .dependOnClassesThat(describe("core does not export to all", Rule::isHiddenInCore))),

    ONLY_THE_ADAPTER_SEES_JUNIT(noClasses()
            .that()
            .resideOutsideOfPackage("io.conduitflow.testkit.junit..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("org.junit..", "org.opentest4j..", "io.conduitflow.testkit.junit..")),

    PACKAGES_FORM_NO_CYCLE(slices().matching("io.conduitflow.(**)").should().beFreeOfCycles()),

    ONLY_THE_COMMAND_TOUCHES_THE_PROCESS(noClasses()
            .that()
            .resideOutsideOfPackages(packagesOf("cli"))
            .should(ACCESS_STANDARD_STREAMS
                    .or(accessField(System.class, "in"))
                    .or(callMethod(System.class, "console"))
                    .or(callMethod(System.class, "exit", int.class)))),

    EVERY_PACKAGE_IS_NULL_MARKED(classes()
            .should(be(describe(
                    "in a @NullMarked package",
                    (JavaClass type) -> type.getPackage().isAnnotatedWith(NullMarked.class)))));

    private final ArchRule rule;

    Rule(ArchRule rule) {
        this.rule = rule;
    }

    void check(JavaClasses classes) {
        rule.check(classes);
    }

    private static ArchRule seesOnly(String module, String... allowed) {
        return noClasses()
                .that()
                .resideInAnyPackage(packagesOf(module))
                .should()
                .dependOnClassesThat(resideInAnyPackage("io.conduitflow..")
                        .and(not(resideInAnyPackage(packagesOf(module)).or(resideInAnyPackage(packagesOf(allowed))))));
    }

    private static ArchRule opensNoFile(String module) {
        return noClasses()
                .that()
                .resideInAnyPackage(packagesOf(module))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(
                        Files.class,
                        Path.class,
                        File.class,
                        FileInputStream.class,
                        FileOutputStream.class,
                        FileReader.class,
                        FileWriter.class);
    }

    private static ArchRule calculatesNothing(String module) {
        return noClasses()
                .that()
                .resideInAnyPackage(packagesOf(module))
                .should()
                .dependOnClassesThat(resideInAnyPackage(packagesOf("questions.read", "questions.stage"))
                        .or(HasName.Predicates.name("io.conduitflow.solvers.Solver"))
                        .or(HasName.Predicates.name("io.conduitflow.solvers.UniformFlow")));
    }

    private static String[] packagesOf(String... modules) {
        return Stream.of(modules)
                .map(module -> "io.conduitflow." + module + "..")
                .toArray(String[]::new);
    }

    private static boolean staysInOnePlugin(Dependency dependency) {
        return pluginOf(dependency.getOriginClass()).equals(pluginOf(dependency.getTargetClass()));
    }

    private static List<String> pluginOf(JavaClass type) {
        return Stream.of(type.getPackageName().split("\\.")).limit(4).toList();
    }

    private static boolean isHiddenInCore(JavaClass type) {
        return Core.HIDDEN_PACKAGES.contains(type.getPackageName());
    }

    private static final class Core {
        static final Set<String> HIDDEN_PACKAGES = hiddenIn(Checkout.descriptorOf("core"));

        private static Set<String> hiddenIn(ModuleDescriptor module) {
            Set<String> hidden = new TreeSet<>(module.packages());
            module.exports().stream()
                    .filter(export -> !export.isQualified())
                    .forEach(export -> hidden.remove(export.source()));
            return hidden;
        }
    }
}
