package dev.oxp.ide.names;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.ide.FileView;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.binding.NameSite;
import dev.oxp.workspace.binding.StateUses;
import dev.oxp.workspace.inference.NameUse;
import dev.oxp.workspace.inference.NameUses;
import dev.oxp.workspace.inference.OwnMember;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.schema.AiVocabulary;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mozilla.javascript.ast.AstNode;

/** Finds the names that scripts share with the game and with other files, by their kinds. */
record SharedNames(FileView view, Occurrences found) {
  private static final Pattern OF_A_MISSION = Pattern.compile("(.+)_(status|id)");

  void add() {
    if (view.file().isScript()) {
      ScriptModel model = ScriptModel.of(view.workspace(), view.file());
      NameUses.withGuesses(model, Script.of(view.file())).stream()
          .filter(use -> !use.isPrefix())
          .forEach(use -> add(model, use, use.node(), use.defines()));
    }
    NameSite.in(view.workspace(), view.file()).stream()
        .filter(site -> site.use().isEmpty() && !(site.defines() && view.file().isMission()))
        .forEach(site -> add(site.kind(), site.text(), site.word(), site.defines()));
  }

  /** Where an object's key is a role or the like, each use of that member is one too. */
  void addAsKey(ScriptModel model, OwnMember member, AstNode label) {
    member.labels().stream()
        .flatMap(key -> NameUses.at(model, key).stream())
        .filter(use -> !use.isPrefix())
        .forEach(use -> add(model, use, label, false));
  }

  private void add(ScriptModel model, NameUse use, AstNode node, boolean defines) {
    Text text = Ast.text(node, view.source());
    NameKind kind = use.kind();
    if (kind.namespace().isPresent()) {
      found.addMeaning(kind.namespace().get(), text, defines);
    } else if (kind.equals(NameKind.AI_STATE)) {
      StateUses.ai(view.workspace(), model, use.node(), use.name())
          .ifPresent(
              ai -> found.addMeaning(new Symbol.State(ai, use.name()), text, text.whole(), false));
    } else if (kind.equals(NameKind.WORLD_SCRIPT)) {
      found.addMeaning(new Symbol.WorldScript(use.name()), text, text.whole(), false);
    } else {
      add(kind, text, text.whole(), defines);
    }
  }

  /** A name that is given, or else asked for. */
  void add(NameKind kind, Text text, Word word, boolean isGiven) {
    if (kind.equals(NameKind.MISSION_VARIABLE)
        && new StoryNames(view, found).addMissionVariable(text, word)) {
      return;
    }
    String name = word.text();
    Matcher ofMission = OF_A_MISSION.matcher(name);
    if (kind.equals(NameKind.MISSION_VARIABLE)
        && ofMission.matches()
        && isMission(ofMission.group(1))) {
      String mission = ofMission.group(1);
      found.add(new Symbol.Mission(mission), text, new Word(mission, word.index()), false);
    } else if (kind.equals(NameKind.AI_MESSAGE)) {
      // An author who follows a message wants to see its handlers.
      if (!AiVocabulary.MESSAGES.containsKey(AiVocabulary.generic(name))) {
        found.addMeaning(new Symbol.Shared(kind, name, Optional.empty()), text, word, !isGiven);
      }
    } else if (Symbol.Shared.KINDS.contains(kind)) {
      found.addMeaning(
          new Symbol.Shared(
              kind,
              name,
              Optional.of(view.pack().location()).filter(unused -> kind.equals(NameKind.CHOICE))),
          text,
          word,
          isGiven);
    }
  }

  private boolean isMission(String name) {
    return MissionFiles.declared(view.workspace())
        .anyMatch(mission -> mission.entry().name().equals(name));
  }
}
