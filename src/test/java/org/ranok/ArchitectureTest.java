package org.ranok;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The product is ten groups of packages, and each group knows only those before it. */
class ArchitectureTest {
  private static final List<String> GROUPS =
      List.of(
          "support",
          "geometry",
          "engine",
          "language",
          "numerics",
          "graphics",
          "formats",
          "library",
          "jobs",
          "frontend");

  private static final String PUBLIC_API = "org.ranok";

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(PUBLIC_API);

  @Test
  void eachGroupDependsOnlyOnEarlierOnes() {
    for (int k = 0; k < GROUPS.size(); k++) {
      Stream<String> later = GROUPS.stream().skip(k + 1).map(ArchitectureTest::packagesOf);
      ArchRuleDefinition.noClasses()
          .that()
          .resideInAPackage(packagesOf(GROUPS.get(k)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Stream.concat(later, Stream.of(PUBLIC_API)).toArray(String[]::new))
          .check(PRODUCT);
    }
  }

  @Test
  void theFolderListingShowsTheGroupsAndEachExplainsItself() throws IOException {
    try (Stream<Path> entries = Files.list(Path.of("src/main/java/org/ranok"))) {
      List<Path> folders = entries.filter(Files::isDirectory).toList();

      assertThat(folders.stream().map(folder -> folder.getFileName().toString()))
          .containsExactlyInAnyOrderElementsOf(GROUPS);
      assertThat(folders).allMatch(folder -> Files.exists(folder.resolve("package-info.java")));
    }
  }

  /** The generated parser names its base class in syntax, so the two count as one package. */
  @Test
  void thePackagesOfAGroupFormNoCycle() {
    SlicesRuleDefinition.slices()
        .matching("org.ranok.(*).(*)..")
        .should()
        .beFreeOfCycles()
        .check(PRODUCT);
  }

  @Test
  void theAuditSharesNothingWithTheFastPaths() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAPackage(packagesOf("engine.audit"))
        .or()
        .haveSimpleName("PlainEvaluator")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*[.](Bounds|Enclosure|Lanes|SignForm|WrittenOut|Rebuild|Domain)")
        .check(PRODUCT);
  }

  private static String packagesOf(String group) {
    return PUBLIC_API + "." + group + "..";
  }
}
