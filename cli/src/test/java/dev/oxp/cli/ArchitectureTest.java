package dev.oxp.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Which code may use which. The command is the last module, so its tests can see all the others.
 */
class ArchitectureTest {
  private static final List<String> ORDER =
      List.of(
          "galaxy",
          "dsl",
          "workspace",
          "validators",
          "api",
          "ide",
          "simulation",
          "gamelink",
          "migration",
          "preview",
          "lsp",
          "dap",
          "cli");
  private static final String[] TABLES = inWorkspace("tables", "game", "api", "schema");
  private static final String[] PACKS = inWorkspace("packs", "settings");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.oxp");

  @Test
  void noModuleUsesALaterOne() {
    for (int i = 0; i < ORDER.size() - 1; i++) {
      String[] later =
          ORDER.stream().skip(i + 1).map(ArchitectureTest::packages).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(packages(ORDER.get(i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(CLASSES);
    }
  }

  @Test
  void everyModuleHasAPlaceInTheOrder() {
    assertEquals(
        Set.copyOf(ORDER),
        CLASSES.stream().map(type -> type.getPackageName().split("\\.")[2]).collect(toSet()));
  }

  /** EMF always generates interfaces that name their implementations. */
  @Test
  void noPackagesImportEachOther() {
    slices()
        .matching("dev.oxp.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            resideInAPackage("dev.oxp.dsl.model"), resideInAPackage("dev.oxp.dsl.model.impl"))
        .check(CLASSES);
  }

  /** Linking and scripts are one layer: a script's arguments are linked, and scripts use links. */
  @Test
  void aLayerOfTheWorkspaceUsesOnlyThoseBelowIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("tables")
        .definedBy(TABLES)
        .layer("packs")
        .definedBy(PACKS)
        .layer("linking and scripts")
        .definedBy(
            resideInAPackage(packages("workspace"))
                .and(resideOutsideOfPackages(TABLES))
                .and(resideOutsideOfPackages(PACKS)))
        .whereLayer("tables")
        .mayNotAccessAnyLayer()
        .whereLayer("packs")
        .mayOnlyAccessLayers("tables")
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "lsp dap,org.eclipse.lsp4j..",
    "cli,picocli..",
    "dsl api,org.eclipse.xtext..",
    "dsl api,com.google.inject..",
    "preview,org.eclipse.elk.."
  })
  void onlyTheseModulesKnow(String modules, String library) {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            Stream.of(modules.split(" ")).map(ArchitectureTest::packages).toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }

  private static String[] inWorkspace(String... names) {
    return Stream.of(names).map(name -> packages("workspace." + name)).toArray(String[]::new);
  }

  private static String packages(String module) {
    return "dev.oxp." + module + "..";
  }
}
