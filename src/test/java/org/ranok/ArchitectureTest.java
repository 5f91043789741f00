package org.ranok;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each package knows only those before it. */
class ArchitectureTest {
  private static final List<String> ORDER =
      List.of(
          "concurrent",
          "text",
          "math",
          "io",
          "geometry",
          "graph",
          "audit",
          "eval",
          "voxel",
          "region",
          "analysis",
          "solver",
          "picture",
          "solid",
          "meshing",
          "formats",
          "syntax",
          "compile",
          "formula",
          "render",
          "service",
          "notebook",
          "help",
          "testing",
          "studio",
          "site",
          "browser",
          "",
          "repl",
          "cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.ranok");

  @Test
  void packagesDependOnlyOnEarlierOnes() {
    for (int k = 0; k < ORDER.size() - 1; k++) {
      ArchRuleDefinition.noClasses()
          .that()
          .resideInAPackage(pattern(ORDER.get(k)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(patterns(ORDER.subList(k + 1, ORDER.size())))
          .check(PRODUCT);
    }
  }

  @Test
  void everyPackageHasAPlaceInTheOrder() {
    ArchRuleDefinition.classes().should().resideInAnyPackage(patterns(ORDER)).check(PRODUCT);
  }

  private static String[] patterns(List<String> names) {
    return names.stream().map(ArchitectureTest::pattern).toArray(String[]::new);
  }

  private static String pattern(String name) {
    return name.isEmpty() ? "org.ranok" : "org.ranok." + name + "..";
  }

  @Test
  void theAuditSharesNothingWithTheFastPaths() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAPackage(pattern("audit"))
        .or()
        .haveSimpleName("PlainEvaluator")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*[.](Bounds|Enclosure|Lanes|SignForm|WrittenOut|Rebuild|Domain)")
        .check(PRODUCT);
  }
}
