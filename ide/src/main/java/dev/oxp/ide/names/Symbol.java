package dev.oxp.ide.names;

import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.PackFile;

/** Something that is defined in one place and named in others. */
public sealed interface Symbol {
  String name();

  String noun();

  /** A ship, a role and the like; or a file that we do not have. */
  record Named(Namespace namespace, String name) implements Symbol {
    @Override
    public String noun() {
      return namespace.noun();
    }
  }

  record File(PackFile file) implements Symbol {
    @Override
    public String name() {
      return file.name();
    }

    @Override
    public String noun() {
      return "file";
    }
  }

  record State(PackFile ai, String name) implements Symbol {
    @Override
    public String noun() {
      return "state";
    }
  }

  /** A function that a mission or an AI calls by its name. */
  record Callback(PackFile script, String name) implements Symbol {
    @Override
    public String noun() {
      return "function";
    }
  }

  record WorldScript(String name) implements Symbol {
    @Override
    public String noun() {
      return "world script";
    }
  }

  record Mission(String name) implements Symbol {
    @Override
    public String noun() {
      return "mission";
    }
  }
}
