package dev.thrill;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.thrill.grading.Grader;
import dev.thrill.grading.Workbench;
import dev.thrill.platform.database.Queries;
import dev.thrill.sandbox.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final String CORE = "sandbox language problem scaling grading";
    private static final Path SOURCES = Path.of("src/main/java/dev/thrill");
    private static final JavaClasses THRILL = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.thrill");

    @ParameterizedTest(name = "{0} may use only: {1}")
    @CsvSource({
        "sandbox, sandbox",
        "language, language sandbox",
        "problem, problem language",
        "scaling, scaling problem",
        "grading, grading scaling problem language sandbox"
    })
    void theCoreUsesOnlyWhatLiesBelowIt(String user, String usable) {
        assertUsesOnly(user, usable);
    }

    @ParameterizedTest(name = "beside the core, {0} may use only: {1}")
    @CsvSource({
        "platform, platform",
        "account, account platform",
        "course, course account platform",
        "submission, submission course account platform",
        "board, board submission course account platform",
        "lecture, lecture submission course account platform",
        "authoring, authoring lecture submission course account platform",
        "server, server authoring lecture board submission course account platform"
    })
    void aFeatureUsesOnlyWhatLiesBelowIt(String user, String usable) {
        assertUsesOnly(user, usable + " " + CORE);
    }

    @Test
    void decidingStartsNoProcessAndReadsNoClock() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("grading.decide scaling"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "dev.thrill.sandbox..", "dev.thrill.grading.measure..", "java.nio.file..", "java.time..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(System.class, ProcessBuilder.class, Workbench.class, Grader.class)
                .check(THRILL);
    }

    @Test
    void theCoreIsPlainJava() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(CORE))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..", "org.hibernate..", "java.sql..", "org.postgresql..")
                .check(THRILL);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.thrill.(*)..").should().beFreeOfCycles().check(THRILL);
    }

    /** The public types of {@code grading}, such as {@code Report}, stand beside {@code Grader}, and its parts use them. */
    @Test
    void subPackagesFormNoCycle() {
        slices().matching("dev.thrill.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        JavaClass.Predicates.resideInAPackage("dev.thrill.grading.*"),
                        JavaClass.Predicates.resideInAPackage("dev.thrill.grading"))
                .check(THRILL);
    }

    @Test
    void theTopHasAtMostFourteenPackages() throws IOException {
        assertThat(entries(SOURCES, Files::isDirectory)).hasSizeLessThanOrEqualTo(14);
    }

    @Test
    void noPackageHasMoreThanTwentyFiveClasses() throws IOException {
        try (Stream<Path> tree = Files.walk(SOURCES)) {
            for (Path folder : tree.filter(Files::isDirectory).toList()) {
                assertThat(entries(folder, file -> Files.isRegularFile(file) && !file.endsWith("package-info.java")))
                        .hasSizeLessThanOrEqualTo(25);
            }
        }
    }

    @Test
    void nativeQueriesAreMadeInOnePlace() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Queries.class)
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "a native query is made", access -> access.getName().startsWith("createNative")))
                .check(THRILL);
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
                .resideOutsideOfPackages(packages("cli lecture.timing lecture.reproduce lecture.stage.laptop"))
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "Sandbox.unconfined()",
                        access -> access.getTargetOwner().isEquivalentTo(Sandbox.class)
                                && access.getName().equals("unconfined")))
                .check(THRILL);
    }

    private static void assertUsesOnly(String user, String usable) {
        classes()
                .that()
                .resideInAnyPackage(packages(user))
                .should()
                .onlyDependOnClassesThat(JavaClass.Predicates.resideOutsideOfPackage("dev.thrill..")
                        .or(JavaClass.Predicates.resideInAnyPackage(packages(usable))))
                .check(THRILL);
    }

    private static List<Path> entries(Path folder, Predicate<Path> wanted) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(wanted).toList();
        }
    }

    private static String[] packages(String names) {
        return Arrays.stream(names.split(" "))
                .map(name -> "dev.thrill." + name + "..")
                .toArray(String[]::new);
    }
}
