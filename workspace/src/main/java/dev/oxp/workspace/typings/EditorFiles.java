package dev.oxp.workspace.typings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import dev.oxp.workspace.packs.AtomicFiles;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Puts into a pack the two files that an editor's JavaScript support needs. */
public final class EditorFiles {
  public static final String DECLARATIONS = "oolite.d.ts";
  public static final String SETTINGS = "jsconfig.json";

  /**
   * Checking is off because TypeScript takes a function that assigns to {@code this} for a
   * constructor, and puts all of a pack's scripts in one scope. docs/script-api.md has the rest.
   */
  private static final String SETTINGS_TEXT =
      """
      {
        "compilerOptions": {
          "checkJs": false,
          "lib": ["es5"],
          "moduleDetection": "legacy",
          "strict": false,
          "types": []
        },
        "typeAcquisition": { "enable": false }
      }
      """;

  private EditorFiles() {}

  /** Replaces the declarations in one step, so that an editor never reads half of them. */
  public static void writeDeclarations(Path pack) throws IOException {
    AtomicFiles.write(pack.resolve(DECLARATIONS), ApiDeclarations.text().getBytes(UTF_8));
  }

  /** Returns false, and leaves them alone, if the pack has settings already. */
  public static boolean writeSettings(Path pack) throws IOException {
    try {
      Files.writeString(pack.resolve(SETTINGS), SETTINGS_TEXT, CREATE_NEW);
      return true;
    } catch (FileAlreadyExistsException authorsOwn) {
      return false;
    }
  }
}
