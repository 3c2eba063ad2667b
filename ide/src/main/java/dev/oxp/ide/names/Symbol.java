package dev.oxp.ide.names;

import dev.oxp.dsl.story.Form;
import dev.oxp.ide.FileView;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.inference.ObjectShape;
import dev.oxp.workspace.inference.OwnMember;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Script;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/** Something that is defined in one place and named in others. */
public sealed interface Symbol {
  String name();

  String noun();

  /** Whether a file can name it at all. */
  default boolean reaches(FileView view) {
    return true;
  }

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

  /**
   * A member of a script, or of another of the author's objects.
   *
   * @param owner where in the script the object is made
   */
  record Member(PackFile script, int owner, String name) implements Symbol {
    private static final int THE_SCRIPT = -1;

    static Member of(OwnMember member) {
      ObjectShape first = member.owners().get(0);
      return new Member(
          first.script().file(),
          first.isScript() ? THE_SCRIPT : first.site().getAbsolutePosition(),
          member.name());
    }

    /** A member of a script's own object, which need not exist. */
    static Member of(Workspace workspace, PackFile script, String name) {
      ScriptModel model = ScriptModel.of(workspace, script);
      return model
          .objectOf(Script.of(script))
          .flatMap(object -> OwnMember.of(model, object, name))
          .map(Member::of)
          .orElse(new Member(script, THE_SCRIPT, name));
    }

    public boolean isOfScript() {
      return owner == THE_SCRIPT;
    }

    /** What the script model knows of it. */
    public Optional<OwnMember> in(Workspace workspace) {
      return OwnMember.named(ScriptModel.of(workspace, script), name)
          .filter(member -> of(member).equals(this))
          .findFirst();
    }

    @Override
    public String noun() {
      return "member";
    }
  }

  /**
   * A variable or function that is declared inside a function or a block.
   *
   * @param declaration where in the script it is first declared
   */
  record Local(PackFile script, int declaration, String name) implements Symbol {
    @Override
    public String noun() {
      return "variable";
    }

    @Override
    public boolean reaches(FileView view) {
      return view.file().equals(script);
    }
  }

  /** A variable or function that all scripts share. */
  record Global(String name) implements Symbol {
    @Override
    public String noun() {
      return "global";
    }
  }

  /**
   * Something that the game, a library or the language supplies to scripts.
   *
   * @param member empty for a class
   */
  record Api(String name, Optional<ApiMember> member) implements Symbol {
    @Override
    public String noun() {
      return "name";
    }
  }

  /**
   * A name that exists by being used, such as a mission variable.
   *
   * @param pack for a kind of name that means nothing outside its pack
   */
  record Shared(NameKind kind, String name, Optional<Path> pack) implements Symbol {
    static final Set<NameKind> KINDS =
        Set.of(
            NameKind.MISSION_VARIABLE,
            NameKind.SCRIPT_INFO,
            NameKind.CHOICE,
            NameKind.SCREEN_ID,
            NameKind.AI_PARAMETER,
            NameKind.COMMUNICATION,
            NameKind.AI_MESSAGE);

    @Override
    public String noun() {
      return kind.noun();
    }

    @Override
    public boolean reaches(FileView view) {
      return pack.map(view.pack().location()::equals).orElse(true);
    }
  }

  record WorldScript(String name) implements Symbol {
    @Override
    public String noun() {
      return "world script";
    }
  }

  /**
   * A stage, an ending, a ship, a place or a variable of a story.
   *
   * @param kind the form of its name, such as {@code STAGE_NAME}
   */
  record StoryPart(String story, Form kind, String name) implements Symbol {
    @Override
    public String noun() {
      return kind.noun().replace(" name", "");
    }

    @Override
    public boolean reaches(FileView view) {
      return kind == Form.VARIABLE_NAME || view.file().isMission();
    }
  }

  /** A mission or a story. */
  record Mission(String name) implements Symbol {
    @Override
    public String noun() {
      return "mission";
    }
  }
}
