package dev.oxp.cli.released;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.cli.Run;
import dev.oxp.galaxy.Position;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A change that breaks what is public fails the build, even with {@code -Dsnapshots=update}. */
class BrokenPromiseTest {
  @TempDir Path folder;

  private PublicRecord copyOf(String subject) throws IOException {
    return new PublicRecord(Files.copy(PublicRecord.of(subject).file(), folder.resolve(subject)));
  }

  /** The lines that the failure says are gone. */
  private List<String> goneFrom(String subject, List<String> offered) throws IOException {
    PublicRecord record = copyOf(subject);
    String before = Files.readString(record.file());
    assertThrows(AssertionError.class, () -> record.verify(offered, false));
    String message =
        assertThrows(AssertionError.class, () -> record.verify(offered, true)).getMessage();
    assertEquals(before, Files.readString(record.file()));
    return message.lines().skip(1).toList();
  }

  @Test
  void removingAnOptionFails() throws IOException {
    CommandLine oxp = Run.commands();
    CommandSpec check = oxp.getSubcommands().get("check").getCommandSpec();
    check.remove(check.findOption("--watch"));

    assertEquals(
        List.of("oxp check --watch", "oxp check --watch is optional"),
        goneFrom("commands", CommandInventory.commands(oxp)));
  }

  @Test
  void renamingARuleFails() throws IOException {
    List<String> rules = new ArrayList<>(CommandInventory.rules());
    rules.set(rules.indexOf("undefined-state"), "unknown-state");

    assertEquals(List.of("undefined-state"), goneFrom("rules", rules));
  }

  @ParameterizedTest
  @CsvSource({
    "public double hoursTo, double hoursTo",
    "public double hoursTo, public double timeTo",
    "public double hoursTo, public Double hoursTo"
  })
  void removingOrChangingAMethodFails(String before, String after) throws Exception {
    String source =
        Files.readString(Path.of("../galaxy/src/main/java/dev/oxp/galaxy/Position.java"));
    Path changed =
        Files.writeString(folder.resolve("Position.java"), source.replace(before, after));
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", "-d", folder.toString(), changed.toString()));

    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      List<Class<?>> classes = new ArrayList<>(JavaInventory.publicClasses());
      classes.set(classes.indexOf(Position.class), loader.loadClass(Position.class.getName()));
      assertEquals(
          List.of("dev.oxp.galaxy.Position: public double hoursTo(dev.oxp.galaxy.Position)"),
          goneFrom("java", JavaInventory.signatures(classes)));
    }
  }

  @Test
  void aNewOptionFailsUntilItIsAppended() throws IOException {
    PublicRecord record = copyOf("commands");
    record.verify(CommandInventory.commands(Run.commands()), true);
    String before = Files.readString(record.file());
    CommandLine oxp = Run.commands();
    oxp.getCommandSpec().addOption(OptionSpec.builder("--aloud").build());
    List<String> offered = CommandInventory.commands(oxp);

    AssertionError failure =
        assertThrows(AssertionError.class, () -> record.verify(offered, false));
    assertTrue(failure.getMessage().contains("oxp --aloud"), failure.getMessage());
    record.verify(offered, true);
    assertEquals(
        before + "oxp --aloud\noxp --aloud is optional\n", Files.readString(record.file()));
    record.verify(offered, false);
  }
}
