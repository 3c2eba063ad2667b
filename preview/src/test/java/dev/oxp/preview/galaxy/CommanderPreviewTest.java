package dev.oxp.preview.galaxy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.oxp.galaxy.commander.Commander;
import dev.oxp.galaxy.commander.CommanderFile;
import dev.oxp.galaxy.commander.Field;
import dev.oxp.preview.page.View;
import dev.oxp.preview.page.ViewRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommanderPreviewTest {
  private final byte[] jameson = CommanderFile.encode(Commander.jameson());

  @TempDir Path folder;

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("JAMESON"), bytes);
  }

  private static String bytes(JsonObject form) {
    return form.get("bytes").getAsString();
  }

  @Test
  void savingKeepsTheLengthAndTheBytesThatMeanNothing() throws IOException {
    byte[] odd = Arrays.copyOf(jameson, 100);
    odd[20] = 42;
    odd[99] = 7;
    Path file = file(CommanderFile.encode(CommanderFile.decode(odd, true), odd));
    String read = bytes(CommanderPreview.read(file));

    CommanderPreview.save(file, read, bytes(CommanderPreview.edit(read, "credits", " 5.5 ")));

    byte[] saved = Files.readAllBytes(file);
    assertEquals(List.of(100, 42, 7), List.of(saved.length, (int) saved[20], (int) saved[99]));
    assertEquals(
        55,
        CommanderFile.decode(Arrays.copyOf(saved, CommanderFile.USED), false).get(Field.CREDITS));
    try (Stream<Path> left = Files.list(folder)) {
      assertEquals(List.of(file), left.toList());
    }
  }

  @Test
  void aFileThatHasChangedOrGoneIsLeftAlone() throws IOException {
    Path file = file(jameson);
    String read = bytes(CommanderPreview.read(file));
    String draft = bytes(CommanderPreview.edit(read, "missiles", "4"));
    byte[] theirs = CommanderFile.encode(Commander.jameson().with(Field.KILLS, 9));
    Files.write(file, theirs);

    assertThrows(IOException.class, () -> CommanderPreview.save(file, read, draft));
    assertArrayEquals(theirs, Files.readAllBytes(file));
    Files.delete(file);
    assertThrows(IOException.class, () -> CommanderPreview.save(file, read, draft));
    assertFalse(Files.exists(file));
  }

  @Test
  void aBadValueOrDraftIsRefused() throws IOException {
    Path file = file(jameson);
    String read = bytes(CommanderPreview.read(file));
    assertEquals(
        "missiles must be from 0 to 255 in steps of 1, not `256`.",
        assertThrows(IOException.class, () -> CommanderPreview.edit(read, "missiles", "256"))
            .getMessage());
    assertThrows(IOException.class, () -> CommanderPreview.edit(read, "world", "Nowhere"));
    assertThrows(IOException.class, () -> CommanderPreview.save(file, read, "not hex"));
    assertArrayEquals(jameson, Files.readAllBytes(file));
  }

  @Test
  void aWrongChecksumIsToldAndMended() throws IOException {
    byte[] damaged = jameson.clone();
    damaged[CommanderFile.USED - 1]++;
    Path file = file(damaged);
    View view = CommanderPreview.view(file, ViewRequest.forFile(false)).orElseThrow();
    assertTrue(view.notes().get(0).contains("read-only"));
    assertTrue(view.html().contains("disabled") && !view.html().contains("Save<"));
    assertEquals("The file's checksum is wrong.", view.notes().get(1));

    String read = bytes(CommanderPreview.read(file));
    CommanderPreview.save(file, read, read);
    assertArrayEquals(jameson, Files.readAllBytes(file));
  }

  @Test
  void otherFilesAreNoCommanders() throws IOException {
    byte[] noise = new byte[CommanderFile.SIZE];
    Arrays.fill(noise, 1, noise.length, (byte) 'x');
    for (byte[] other :
        List.of(noise, Arrays.copyOf(jameson, 75), Arrays.copyOf(jameson, 257), new byte[0])) {
      assertTrue(CommanderPreview.view(file(other), ViewRequest.forFile(false)).isEmpty());
    }
    assertTrue(CommanderPreview.view(folder, ViewRequest.forFile(false)).isEmpty());
  }
}
