package dev.oxp.ide.names;

import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.ide.FileView;
import dev.oxp.ide.RefusedException;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.inference.ApiNames;
import dev.oxp.workspace.inference.OwnMember;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Scripts;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.symbols.Resolution;
import dev.oxp.workspace.symbols.Symbols;
import dev.oxp.workspace.text.Descriptions;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.Name;

/** Checks the name that an author wants to give a symbol. */
final class NewName {
  private record Spelling(String pattern, String description) {}

  private static final Spelling IDENTIFIER =
      new Spelling(
          "[A-Za-z_$][\\w$]*", "English letters, digits, `_` and `$`, with no digit first");
  private static final Spelling WORD =
      new Spelling("[\\p{L}\\w][\\p{L}\\w.-]*", "letters, digits, `_`, `-` and `.`");

  private static final Pattern RESERVED =
      Pattern.compile(
          "arguments|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval"
              + "|export|extends|false|finally|for|function|if|implements|import|in|instanceof"
              + "|interface|let|new|null|package|private|protected|public|return|static|super|switch"
              + "|this|throw|true|try|typeof|undefined|var|void|while|with|yield");

  private static final List<String> EQUIPMENT_KINDS =
      List.of("EQ_WEAPON.*", ".*_MISSILE", ".*_MINE", ".*_DAMAGED");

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
    if (RESERVED.matcher(typed).matches() && isWrittenBare(occurrence)) {
      throw new RefusedException(Wording.code(typed) + " is a word of JavaScript itself.");
    }
    if (symbol instanceof Symbol.Named named) {
      requireSameMeaning(named, typed);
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

  /** Whether a script names it with no object before it, as it may its own members too. */
  private static boolean isWrittenBare(Occurrence occurrence) {
    Symbol symbol = occurrence.symbol();
    return symbol instanceof Symbol.Member member
        ? bareUses(member, occurrence.view().workspace()).findAny().isPresent()
        : symbol instanceof Symbol.Local || symbol instanceof Symbol.Global;
  }

  private static Stream<AstNode> bareUses(Symbol.Member member, Workspace workspace) {
    ScriptModel model = ScriptModel.of(workspace, member.script());
    return member.in(workspace).stream()
        .flatMap(own -> own.labels().stream())
        .filter(label -> model.scriptOf(label).scopes().free(member.name()).contains(label));
  }

  /** Refuses a name that the game would treat in another way, for its spelling alone. */
  private static void requireSameMeaning(Symbol.Named old, String name) {
    if (old.namespace() == Namespace.DESCRIPTION
        && (name.matches("\\d+") || Descriptions.BUILT_IN.contains(name))) {
      throw new RefusedException(
          "The game fills in " + Wording.code("[" + name + "]") + " itself.");
    } else if (old.namespace() == Namespace.EQUIPMENT
        && EQUIPMENT_KINDS.stream()
            .anyMatch(kind -> old.name().matches(kind) != name.matches(kind))) {
      throw new RefusedException(
          "The game would take "
              + Wording.code(name)
              + " for another kind of equipment. It goes by `EQ_WEAPON` at the start of a key, and"
              + " by `_MISSILE`, `_MINE` or `_DAMAGED` at its end.");
    }
  }

  static boolean isIdentifier(String name) {
    return name.matches(IDENTIFIER.pattern);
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
    } else if (symbol instanceof Symbol.Shared shared
        && !shared.kind().equals(NameKind.MISSION_VARIABLE)) {
      return WORD;
    } else if (symbol instanceof Symbol.Mission || symbol instanceof Symbol.StoryPart) {
      return new Spelling("[A-Za-z]\\w*", "English letters, digits and `_`, with a letter first");
    } else if (symbol instanceof Symbol.Shared) {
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
    } else if (symbol instanceof Symbol.StoryPart part) {
      return StoryNames.isTaken(workspace, part, name);
    } else if (symbol instanceof Symbol.Member member) {
      return isTaken(member, workspace, name);
    } else if (symbol instanceof Symbol.Local || symbol instanceof Symbol.Global) {
      return isVariableTaken(occurrence, name);
    } else if (symbol instanceof Symbol.Shared shared) {
      Symbol other = new Symbol.Shared(shared.kind(), name, shared.pack());
      return Ownership.isGames(other)
          || !Navigation.references(other, occurrence.view(), () -> {}).isEmpty();
    }
    return symbol instanceof Symbol.Mission
        ? Stories.names(workspace).anyMatch(name::equals)
        : Scripts.of(workspace).worldScriptNames().anyMatch(name::equals);
  }

  private static boolean isTaken(Symbol.Member member, Workspace workspace, String name) {
    ScriptModel model = ScriptModel.of(workspace, member.script());
    OwnMember own = member.in(workspace).orElse(null);
    return own != null
        && (own.owners().stream()
                .anyMatch(
                    owner ->
                        owner.settings(name).findAny().isPresent()
                            || OwnMember.of(model, owner, name).isPresent()
                            || ApiNames.of(model, owner, name).findAny().isPresent()
                            // A script's members hide the globals from it.
                            || (owner.isScript() && !owner.script().scopes().free(name).isEmpty()))
            || bareUses(member, workspace)
                .anyMatch(label -> isVisible(model.scriptOf(label), label, name)));
  }

  /** Whether the new name would hide another variable, or be hidden by one. */
  private static boolean isVariableTaken(Occurrence occurrence, String name) {
    FileView from = occurrence.view();
    if (occurrence.symbol() instanceof Symbol.Local local) {
      Script script = Script.of(local.script());
      Span scope =
          script
              .nodes(Name.class)
              .filter(word -> word.getAbsolutePosition() == local.declaration())
              .flatMap(word -> script.scopes().variable(word).stream())
              .map(variable -> Ast.span(variable.owner()))
              .findFirst()
              .orElseThrow();
      return script
          .nodes(Name.class)
          .filter(
              other ->
                  other.getIdentifier().equals(name) && scope.touches(other.getAbsolutePosition()))
          .anyMatch(
              other ->
                  script.scopes().variable(other).isPresent()
                      || script.scopes().free(name).contains(other));
    }
    return Scripts.of(from.workspace()).isGlobal(name)
        || Api.GLOBALS.containsKey(name)
        || Api.classNamed(name).filter(ApiClass::isGlobal).isPresent()
        || BuiltIns.isGlobal(name)
        || Navigation.references(occurrence.symbol(), from, () -> {}).stream()
            .anyMatch(
                use -> {
                  Script script = Script.of(use.view().file());
                  return script.topLevelMembers().anyMatch(member -> member.name().equals(name))
                      || script
                          .wordFrom(use.span().start())
                          .filter(node -> isVisible(script, node, name))
                          .isPresent();
                });
  }

  private static boolean isVisible(Script script, AstNode place, String variable) {
    return script.scopes().visibleAt(place).anyMatch(each -> each.name().equals(variable));
  }
}
