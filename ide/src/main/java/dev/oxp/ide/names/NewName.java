package dev.oxp.ide.names;

import dev.oxp.dsl.text.Wording;
import dev.oxp.ide.RefusedException;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Scripts;
import dev.oxp.workspace.symbols.Resolution;
import dev.oxp.workspace.symbols.Symbols;

/** Checks the name that an author wants to give a symbol. */
final class NewName {
  private record Spelling(String pattern, String description) {}

  private static final Spelling IDENTIFIER =
      new Spelling(
          "[A-Za-z_$][\\w$]*", "English letters, digits, `_` and `$`, with no digit first");
  private static final Spelling WORD =
      new Spelling("[\\p{L}\\w][\\p{L}\\w.-]*", "letters, digits, `_`, `-` and `.`");

  private NewName() {}

  /** The name as it will be written. Throws a {@link RefusedException} if invalid or taken. */
  static String of(Occurrence occurrence, String typed) {
    Symbol symbol = occurrence.symbol();
    if (typed.equals(symbol.name())) {
      return typed;
    }
    if (!suits(symbol, typed)) {
      throw new RefusedException(
          "The name of this "
              + symbol.noun()
              + " can have only "
              + spelling(symbol).description
              + ".");
    }
    String extension =
        symbol instanceof Symbol.File && symbol.name().contains(".")
            ? symbol.name().substring(symbol.name().lastIndexOf('.'))
            : "";
    String name = Layout.hasExtension(typed, Layout.fold(extension)) ? typed : typed + extension;
    if (!name.equals(symbol.name()) && isTaken(occurrence, name)) {
      throw new RefusedException(
          "The " + symbol.noun() + " " + Wording.code(name) + " exists already.");
    }
    return name;
  }

  static boolean suits(Symbol symbol, String name) {
    return name.matches(spelling(symbol).pattern);
  }

  private static Spelling spelling(Symbol symbol) {
    if (symbol instanceof Symbol.Named named) {
      return switch (named.namespace()) {
        case CUSTOM_SOUND ->
            new Spelling("\\[" + WORD.pattern + "]", WORD.description + ", inside `[ ]`");
        case EQUIPMENT -> new Spelling("[\\w-]+", "English letters, digits, `_` and `-`");
        default -> WORD;
      };
    } else if (symbol instanceof Symbol.File) {
      return new Spelling("[\\p{L}\\w][\\p{L}\\w. -]*", "spaces, " + WORD.description);
    } else if (symbol instanceof Symbol.Mission) {
      return new Spelling("[A-Za-z_]\\w*", "English letters, digits and `_`, with no digit first");
    }
    return symbol instanceof Symbol.State ? WORD : IDENTIFIER;
  }

  private static boolean isTaken(Occurrence occurrence, String name) {
    Symbol symbol = occurrence.symbol();
    Workspace workspace = occurrence.view().workspace();
    if (symbol instanceof Symbol.Named named) {
      return Symbols.of(workspace).resolve(named.namespace(), name) instanceof Resolution.Found;
    } else if (symbol instanceof Symbol.File file) {
      String path = file.file().path().substring(0, file.file().path().lastIndexOf('/') + 1) + name;
      return !Facts.about(Facts.Table.FILES, path).isEmpty()
          || workspace.packs().stream()
              .flatMap(pack -> pack.fileInAnyCase(path).stream())
              .anyMatch(other -> !other.equals(file.file()));
    } else if (symbol instanceof Symbol.State state) {
      return name.equals(AiMachine.START) || AiMachine.of(state.ai()).states().containsKey(name);
    } else if (symbol instanceof Symbol.Callback callback) {
      return Script.of(callback.script())
          .topLevelMembers()
          .anyMatch(member -> member.name().equals(name));
    }
    return symbol instanceof Symbol.Mission
        ? MissionFiles.declared(workspace).anyMatch(mission -> mission.entry().name().equals(name))
        : Scripts.of(workspace).worldScriptNames().anyMatch(name::equals);
  }
}
