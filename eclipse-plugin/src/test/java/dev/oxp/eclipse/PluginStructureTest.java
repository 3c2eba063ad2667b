package dev.oxp.eclipse;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginStructureTest {
  private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

  @Test
  void noPackagesImportEachOther() {
    slices().matching("dev.oxp.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  /** Eclipse would notice a wrong name only when someone uses that feature. */
  @ParameterizedTest
  @ValueSource(strings = {"src/main/resources/plugin.xml", "src/build/site/MANIFEST.MF"})
  void everyClassThatAFileNamesExists(String file) throws IOException {
    List<String> named =
        Pattern.compile("dev\\.oxp(\\.[a-z]+)+\\.[A-Z][\\w$]*")
            .matcher(Files.readString(Path.of(file)))
            .results()
            .map(MatchResult::group)
            .toList();

    assertFalse(named.isEmpty());
    assertEquals(List.of(), named.stream().filter(name -> !CLASSES.contain(name)).toList());
  }
}
