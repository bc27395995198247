package dev.thrill;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.thrill.sandbox.Sandbox;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses THRILL = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.thrill");

    @ParameterizedTest(name = "{0} may use only: {1}")
    @CsvSource({
        "sandbox, sandbox",
        "language, language sandbox",
        "problem, problem",
        "scaling, scaling problem",
        "grading, grading scaling problem language sandbox"
    })
    void theCoreUsesOnlyWhatLiesBelowIt(String user, String usable) {
        classes()
                .that()
                .resideInAnyPackage(packages(user))
                .should()
                .onlyDependOnClassesThat(JavaClass.Predicates.resideOutsideOfPackage("dev.thrill..")
                        .or(JavaClass.Predicates.resideInAnyPackage(packages(usable))))
                .check(THRILL);
    }

    @Test
    void theCoreIsPlainJava() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("sandbox language problem scaling grading"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..", "org.hibernate..", "java.sql..", "org.postgresql..")
                .check(THRILL);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.thrill.(*)..").should().beFreeOfCycles().check(THRILL);
    }

    @Test
    void nothingUsesTheCommands() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("cli"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages("cli"))
                .check(THRILL);
    }

    @Test
    void onlyCommandsForOnesOwnCodeRunUnconfined() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("cli run reproduce stage.laptop"))
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "Sandbox.unconfined()",
                        access -> access.getTargetOwner().isEquivalentTo(Sandbox.class)
                                && access.getName().equals("unconfined")))
                .check(THRILL);
    }

    private static String[] packages(String names) {
        return Arrays.stream(names.split(" "))
                .map(name -> "dev.thrill." + name + "..")
                .toArray(String[]::new);
    }
}
