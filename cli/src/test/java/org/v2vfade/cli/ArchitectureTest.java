package org.v2vfade.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.v2vfade");

    private static void assertUsesOnly(String user, String... others) {
        String[] allowed = Stream.concat(
                        Stream.of(user, "java..", "org.jspecify..", "org.v2vfade.api"), Stream.of(others))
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
        assertUsesOnly("org.v2vfade.fading..", "org.apache.commons.math3..", "org.slf4j");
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
    void thePluginsInsidesStayInside() {
        classes()
                .that()
                .resideInAnyPackage("..fading.kernel", "..fading.formula", "..fading.provider")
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
