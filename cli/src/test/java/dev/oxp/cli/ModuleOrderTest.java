package dev.oxp.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A module uses only those before it. This one comes last, so it can see them all. */
class ModuleOrderTest {
  private static final List<String> ORDER =
      List.of(
          "galaxy", "dsl", "workspace", "validators", "ide", "simulation", "preview", "lsp", "cli");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.oxp");

  @Test
  void noModuleUsesALaterOne() {
    for (int i = 0; i < ORDER.size() - 1; i++) {
      String[] later =
          ORDER.stream().skip(i + 1).map(ModuleOrderTest::packages).toArray(String[]::new);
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

  @ParameterizedTest
  @CsvSource({
    "lsp,org.eclipse.lsp4j..",
    "cli,picocli..",
    "dsl,org.eclipse.xtext..",
    "preview,org.eclipse.elk.."
  })
  void onlyOneModuleKnows(String module, String library) {
    noClasses()
        .that()
        .resideOutsideOfPackage(packages(module))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }

  private static String packages(String module) {
    return "dev.oxp." + module + "..";
  }
}
