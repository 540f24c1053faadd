package org.w3id.tagung;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final String ROOT = "org.w3id.tagung";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  @ParameterizedTest
  @CsvSource({
    "read, record",
    "rdf, record",
    "validate, record rdf",
    "report, record rdf validate",
    "series, record rdf",
    "job, record read rdf validate",
    "store, record read rdf validate series",
    "query, record read rdf validate report series store",
    "harvest, record read store",
    "web, record read rdf validate report series job store query"
  })
  void aPackageUsesOnlyThoseBelowIt(String name, String allowed) {
    String[] others =
        Stream.of(
                "record",
                "read",
                "rdf",
                "validate",
                "report",
                "series",
                "job",
                "store",
                "query",
                "harvest",
                "web",
                "cli")
            .filter(other -> !other.equals(name) && !List.of(allowed.split(" ")).contains(other))
            .map(other -> ROOT + "." + other + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(ROOT + "." + name + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(others)
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage(ROOT)
        .check(CLASSES);
  }

  @Test
  void theModelUsesNothing() {
    classes()
        .that()
        .resideInAPackage(ROOT + ".record")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(ROOT + ".record", ROOT + ".support", "java..", "org.jspecify..")
        .check(CLASSES);
  }
}
