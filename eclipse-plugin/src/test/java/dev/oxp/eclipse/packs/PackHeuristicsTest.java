package dev.oxp.eclipse.packs;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class PackHeuristicsTest {
  @TempDir Path root;

  @Test
  void anAppsManifestIsNoSign() throws IOException {
    Path manifest = Files.createDirectories(root.resolve("a/b")).resolve("Manifest.plist");
    Files.writeString(manifest, "<key>items</key>");
    assertFalse(PackHeuristics.holdsPack(root));
    Files.writeString(manifest, "required_oolite_version = 1.90;", StandardCharsets.UTF_16);
    assertTrue(PackHeuristics.holdsPack(root));
  }

  @Test
  void theSearchIsShallow() throws IOException {
    Files.createDirectories(root.resolve("a/b/c/Tug.OXP"));
    assertFalse(PackHeuristics.holdsPack(root));
    assertTrue(PackHeuristics.holdsPack(root.resolve("a")));
  }
}
