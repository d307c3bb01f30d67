package org.limitset.examples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Which module may use which. This module is the one that sees them all. */
class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.limitset");
    private static final String API = "org.limitset.api..";
    private static final String ENGINE = "org.limitset.engine..";
    private static final String INTERNAL = "org.limitset.engine.internal..";
    private static final String PLUGINS = "org.limitset.plugins..";
    private static final String SUITES = "org.limitset.spi..";
    private static final String IO = "org.limitset.io..";
    private static final String CLI = "org.limitset.cli..";
    private static final String EXAMPLES = "org.limitset.examples..";

    @Test
    void theApiNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage(API)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(API, "java..", "org.jspecify..")
                .check(ALL);
    }

    @Test
    void theSuitesNeedOnlyTheApiAndTheTestLibraries() {
        classes()
                .that()
                .resideInAPackage(SUITES)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        SUITES, API, "java..", "org.jspecify..", "org.junit..", "org.opentest4j..", "net.jqwik..")
                .check(ALL);
    }

    @Test
    void theEngineKnowsNoPluginByClass() {
        mayNotUse(ENGINE, IO, PLUGINS, SUITES, CLI, EXAMPLES);
    }

    @Test
    void pluginsKnowOnlyTheApi() {
        mayNotUse(PLUGINS, ENGINE, IO, SUITES, CLI, EXAMPLES);
        slices().matching("org.limitset.plugins.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(
                        DescribedPredicate.alwaysTrue(),
                        JavaClass.Predicates.resideInAPackage("org.limitset.plugins.internal.."))
                .check(ALL);
    }

    @Test
    void theFilesAndTheCommandsUseOnlyThePublicEngine() {
        mayNotUse(IO, INTERNAL, PLUGINS, SUITES, CLI, EXAMPLES);
        mayNotUse(CLI, INTERNAL, PLUGINS, SUITES, EXAMPLES);
    }

    @Test
    void librariesPrintNothingAndTheEngineOpensNoDataFile() {
        noClasses()
                .that()
                .resideInAnyPackage(API, ENGINE, IO, PLUGINS)
                .should(ACCESS_STANDARD_STREAMS)
                .check(ALL);
        noClasses()
                .that()
                .resideInAPackage(ENGINE)
                .and()
                .resideOutsideOfPackage("..internal.plugins")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(InputStream.class)
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo(Reader.class)
                .check(ALL);
    }

    @Test
    void dataMovesOneWayThroughTheSteps() {
        slices().matching("org.limitset.engine.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(ALL);
    }

    @Test
    void theTwoModelsAreStrangersToEachOtherAndToTheStepsAfterThem() {
        String radial = "..engine.internal.radial..";
        String network = "..engine.internal.network..";
        mayNotUse(radial, network);
        mayNotUse(network, radial);
        for (String step : List.of("risk", "simulation", "design", "bootstrap")) {
            mayNotUse("..engine.internal." + step + "..", radial, network);
        }
    }

    /** Each model offers its own account. Only the study's keys and the stored state are each model's to spell. */
    @Test
    void theFilesAndTheCommandsNeverAskWhichModelItIs() {
        Set<String> telling = Set.of(
                "Model.network",
                "Snapshot.network",
                "Study.isRadial",
                "Study.estimator",
                "Study$Estimator.NETWORK",
                "Study$Estimator.JOINT");
        assertEquals(
                List.of(),
                accessesOf(
                        telling,
                        JavaClass.Predicates.resideOutsideOfPackages("..io.internal.study", "..io.internal.model")));
    }

    /** A year's chance depends on the stations' lengths of flood, which only the model knows. */
    @Test
    void theFilesAndTheCommandsNeverTurnAChancePerEventIntoAnAnnualOne() {
        assertEquals(
                List.of(), accessesOf(Set.of("Events.annual", "Events.perEvent"), DescribedPredicate.alwaysTrue()));
    }

    private static List<String> accessesOf(Set<String> members, DescribedPredicate<? super JavaClass> among) {
        return ALL.that(JavaClass.Predicates.resideInAnyPackage(IO, CLI)).that(among).stream()
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(access -> members.contains(
                        access.getTargetOwner().getName().replaceAll(".*\\.", "") + "." + access.getName()))
                .map(access -> access.getDescription())
                .toList();
    }

    @Test
    void theCommandsPackagesHaveNoCycle() {
        slices().matching("org.limitset.cli.(**)").should().beFreeOfCycles().check(ALL);
        for (String part : List.of("synth", "report", "output")) {
            mayNotUse("org.limitset.cli." + part + "..", "org.limitset.cli");
        }
    }

    @Test
    void noPublicSignatureShowsAnInternalType() {
        List<String> leaks = ALL.that(JavaClass.Predicates.resideInAnyPackage(ENGINE, IO)).stream()
                .filter(type -> !type.getPackageName().contains(".internal"))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(member -> member.getAllInvolvedRawTypes().stream()
                        .anyMatch(type -> type.getName().contains(".internal.")))
                .map(Object::toString)
                .toList();
        assertEquals(List.of(), leaks);
    }

    @Test
    void librariesSetNoSystemProperty() {
        noClasses()
                .that()
                .resideInAnyPackage(API, ENGINE, IO, PLUGINS)
                .should()
                .callMethod(System.class, "setProperty", String.class, String.class)
                .check(ALL);
    }

    /** A plugin's tests need the families that it builds on by name, and so do its users. */
    @Test
    void whatAPluginsTestsNeedComesWithItFromMaven() throws IOException {
        Pattern forTestsOnly = Pattern.compile("limitset-[a-z-]+</artifactId>\\s*<scope>test");
        try (Stream<Path> modules = Files.list(Path.of(System.getProperty("limitset.root"), "plugins"))) {
            for (Path pom : modules.map(module -> module.resolve("pom.xml"))
                    .filter(Files::exists)
                    .toList()) {
                assertFalse(forTestsOnly.matcher(Files.readString(pom)).find(), pom.toString());
            }
        }
    }

    private static void mayNotUse(String user, String... others) {
        noClasses()
                .that()
                .resideInAPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(others)
                .check(ALL);
    }
}
