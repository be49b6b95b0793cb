package org.v2vfade.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.v2vfade");

    private static void assertUsesOnly(String user, String... others) {
        String[] allowed = Stream.concat(
                        Stream.of(user, "java..", "org.jspecify..", "org.v2vfade.api", "org.v2vfade.api.internal"),
                        Stream.of(others))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage(user)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(CLASSES);
    }

    @Test
    void whatGoesIntoOtherPeoplesProgramsStaysLight() {
        assertUsesOnly("org.v2vfade.api");
        assertUsesOnly("org.v2vfade.api.contract", "org.junit.jupiter.api", "com.sun.management");
        assertUsesOnly("org.v2vfade.fading..", "org.apache.commons.math3..", "org.slf4j..");
    }

    @Test
    void theSimulatorKnowsOnlyTheSpi() {
        noClasses()
                .that()
                .resideInAPackage("org.v2vfade.sim..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.v2vfade.fading..", "org.v2vfade.cli..")
                .check(CLASSES);
    }

    @Test
    void aStudyKnowsOnlyTheSpiAndDrawsNothing() {
        assertUsesOnly(
                "org.v2vfade.study..",
                "org.v2vfade.scenario..",
                "org.v2vfade.radio..",
                "org.v2vfade.sim..",
                "com.fasterxml..",
                "com.carrotsearch..",
                "org.apache.commons.io..",
                "de.siegmar..",
                "org.apache.commons.math3..");
        noClasses()
                .that()
                .resideOutsideOfPackage("org.v2vfade.cli..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(CLASSES);
        assertThat(CLASSES.stream()
                        .filter(type -> type.getPackageName().equals("org.v2vfade.study")
                                && type.getModifiers().contains(JavaModifier.PUBLIC)))
                .hasSizeBetween(1, 13);
    }

    @Test
    void theCommandLineKnowsNothingOfTheSimulator() {
        noClasses()
                .that()
                .resideInAPackage("org.v2vfade.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.v2vfade.sim..")
                .check(CLASSES);
    }

    @Test
    void nothingDependsOnTheCommandLine() throws IOException {
        try (Stream<Path> poms = Files.find(Tool.ROOT, 4, (path, attributes) -> path.endsWith("pom.xml"))) {
            assertThat(poms.filter(pom -> org.assertj.core.api.Assertions.contentOf(pom.toFile())
                            .contains("<artifactId>cli<")))
                    .containsExactly(Tool.ROOT.resolve("cli/pom.xml"));
        }
    }

    @Test
    void theSimulatorMakesPublicOnlyWhatAnotherPackageNeeds() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.getPackageName().matches("org.v2vfade.sim.(?!radio|ofdm).*")
                                && type.isTopLevelClass()
                                && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(type -> type.getDirectDependenciesToSelf().stream()
                                .allMatch(use ->
                                        use.getOriginClass().getPackageName().equals(type.getPackageName())))
                        .filter(type -> !type.isInterface()
                                || type.getSubclasses().stream().noneMatch(sub -> sub.isNestedClass()))
                        .filter(type -> type.getMethodCallsToSelf().stream()
                                .allMatch(call ->
                                        call.getOriginOwner().getPackageName().equals(type.getPackageName())))
                        .map(type -> type.getSimpleName()))
                .isEmpty();
    }

    @Test
    void thePluginsInsidesStayInside() {
        classes()
                .that()
                .resideInAnyPackage("..fading.kernel", "..fading.provider")
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAPackage("org.v2vfade.fading..")
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycleAndNoneIsCalledUtil() {
        slices().matching("org.v2vfade.(**)").should().beFreeOfCycles().check(CLASSES);
        noClasses().should().resideInAnyPackage("..util..", "..utils..").check(CLASSES);
    }
}
