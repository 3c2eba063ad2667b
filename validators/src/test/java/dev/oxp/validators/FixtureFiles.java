package dev.oxp.validators;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Packs written as one string, for the tests of the rules and of the editors.
 *
 * <p>A line {@code //- path} starts a file. A path that starts with {@code name.oxp/}, {@code
 * name.oxz/} or {@code ./} is as written; any other is in {@code pack.oxp}, which is given a
 * manifest.
 */
public final class FixtureFiles {
  public static final String PACK = "pack.oxp/";
  public static final String MANIFEST =
      "{ identifier = \"test.pack\"; title = Test; version = 1; required_oolite_version = 1.92; }";

  private FixtureFiles() {}

  /** Each file's text, which ends with a line break, by its name as written. */
  public static Map<String, String> split(String text) {
    Map<String, String> files = new LinkedHashMap<>();
    for (String part : text.split("(?m)^//- ")) {
      if (!part.isEmpty()) {
        String[] nameAndText = (part.endsWith("\n") ? part : part + "\n").split("\n", 2);
        files.put(nameAndText[0], nameAndText[1]);
      }
    }
    return files;
  }

  /** A file's path in the fixture's folder. */
  public static String pathOf(String name) {
    return name.matches("(\\.|[^/]+\\.ox[pz])/.*") ? name : PACK + name;
  }

  /** Adds the manifest of {@code pack.oxp}, if that pack has files and no manifest. */
  public static void addManifest(Map<String, String> byPath) {
    if (byPath.keySet().stream().anyMatch(path -> path.startsWith(PACK))) {
      byPath.putIfAbsent(PACK + "manifest.plist", MANIFEST);
    }
  }

  /** Writes a new folder in {@code target}, where a failed case can be looked at. */
  public static Path write(Map<String, String> byPath, Function<String, byte[]> encode) {
    try {
      Path folder =
          Files.createTempDirectory(Files.createDirectories(Path.of("target/fixtures")), "");
      Map<String, ZipOutputStream> archives = new HashMap<>();
      for (Map.Entry<String, String> file : byPath.entrySet()) {
        String[] parts = file.getKey().split("/", 2);
        byte[] bytes = encode.apply(file.getValue());
        if (parts[0].endsWith(".oxz")) {
          if (!archives.containsKey(parts[0])) {
            archives.put(
                parts[0], new ZipOutputStream(Files.newOutputStream(folder.resolve(parts[0]))));
          }
          archives.get(parts[0]).putNextEntry(new ZipEntry(parts[1]));
          archives.get(parts[0]).write(bytes);
        } else {
          Files.createDirectories(folder.resolve(file.getKey()).getParent());
          Files.write(folder.resolve(file.getKey()), bytes);
        }
      }
      for (ZipOutputStream archive : archives.values()) {
        archive.close();
      }

      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String xml(String body) {
    return "<?xml version=\"1.0\"?><plist>" + body + "</plist>";
  }

  public static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "No `" + part + "` in:\n" + text);
    }
  }
}
