package dev.oxp.workspace.binding;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.State;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.inference.NameUse;
import dev.oxp.workspace.inference.NameUses;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.stories.Stories;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mozilla.javascript.ast.StringLiteral;

/**
 * A place, in a file of any sort, that gives or asks for a name which scripts share with the game:
 * a mission variable, a {@code script_info} key, a choice, an AI's state and the like.
 *
 * @param use what the script model says of it, if it is in a script
 */
public record NameSite(
    NameKind kind, Text text, Word word, PackFile file, boolean defines, Optional<NameUse> use) {
  private static final Pattern VARIABLE =
      Pattern.compile(
          "(\\b(?:set|add|subtract|increment|decrement|reset):\\s+)?(?<![\\w-])mission_([\\w-]+)");

  private record OfPlist(List<NameSite> sites) {}

  public String name() {
    return word.text();
  }

  public boolean isPrefix() {
    return use.filter(NameUse::isPrefix).isPresent();
  }

  public Span span() {
    return word.equals(text.whole()) || text.getValueOffset() < 0 ? text.span() : text.span(word);
  }

  public static List<NameSite> in(Workspace workspace, PackFile file) {
    if (!file.isScript()) {
      return inPlist(file);
    }
    return in(ScriptModel.of(workspace, file), file);
  }

  static List<NameSite> in(ScriptModel model, PackFile file) {
    if (!file.isScript()) {
      return inPlist(file);
    }
    Script script = Script.of(file);
    List<NameSite> sites = new ArrayList<>();
    for (NameUse use : NameUses.in(model, script)) {
      Text text = Ast.text(use.node(), script.source());
      sites.add(
          new NameSite(
              use.kind(), text, new Word(use.name(), 0), file, use.defines(), Optional.of(use)));
    }
    script
        .nodes(StringLiteral.class)
        .filter(literal -> literal.getValue().contains("[mission_"))
        .forEach(literal -> addVariables(Ast.text(literal, script.source()), file, false, sites));
    return sites;
  }

  private static List<NameSite> inPlist(PackFile file) {
    return !file.isCode() ? List.of() : file.derived(OfPlist.class, NameSite::read).sites;
  }

  private static OfPlist read(PackFile file) {
    List<NameSite> sites = new ArrayList<>();
    for (Entry mission : MissionFiles.entries(file)) {
      if (mission.getKey() instanceof Text key) {
        addKept(key, List.of(mission.name() + "_status", mission.name() + "_id"), file, sites);
      }
    }
    for (Story story : Stories.in(file)) {
      Stories.texts(story, Form.STORY_NAME)
          .forEach(name -> addKept(name, story.missionVariables(), file, sites));
    }
    for (State state : AiMachine.of(file).states().values()) {
      add(NameKind.AI_STATE, state, file, true, sites);
      state.handlers().forEach(handler -> add(NameKind.AI_MESSAGE, handler, file, false, sites));
    }
    if (file.is("missiontext.plist")) {
      file.plist()
          .entries()
          .forEach(choices -> addKeys(NameKind.CHOICE, choices.getValue(), file, sites));
    }
    if (file.text().contains("mission_") || file.text().contains("script_info")) {
      boolean isProse =
          file.is("missiontext.plist") || file.is("descriptions.plist") || file.isMission();
      file.plist().root().ifPresent(root -> search(root, file, !isProse, sites));
    }
    return new OfPlist(sites);
  }

  /** The variables that the script of a mission or a story keeps stand at its name. */
  private static void addKept(
      Text name, List<String> variables, PackFile file, List<NameSite> sites) {
    for (String variable : variables) {
      sites.add(
          new NameSite(
              NameKind.MISSION_VARIABLE,
              name,
              new Word(variable, 0),
              file,
              true,
              Optional.empty()));
    }
  }

  private static void search(Value value, PackFile file, boolean mayBeCode, List<NameSite> sites) {
    if (value instanceof Text text) {
      addVariables(text, file, mayBeCode, sites);
    } else if (value instanceof Dictionary dictionary) {
      for (Entry entry : dictionary.getEntries()) {
        if (entry.name().equals("script_info")) {
          addKeys(NameKind.SCRIPT_INFO, entry.getValue(), file, sites);
        }
        search(entry.getValue(), file, mayBeCode, sites);
      }
    } else {
      Values.items(value).forEach(item -> search(item, file, mayBeCode, sites));
    }
  }

  /** A text has a variable only in square brackets; a legacy command or condition has it bare. */
  private static void addVariables(
      Text text, PackFile file, boolean mayBeCode, List<NameSite> sites) {
    String value = text.getValue();
    if (!value.contains("mission_")) {
      return;
    }
    for (Matcher found = VARIABLE.matcher(value); found.find(); ) {
      boolean isSet = mayBeCode && found.group(1) != null;
      boolean isBare =
          mayBeCode
              && found.start() == 0
              && found.end() < value.length()
              && value.charAt(found.end()) == ' ';
      if (isSet || isBare || value.startsWith("[", found.start() - 1)) {
        sites.add(
            new NameSite(
                NameKind.MISSION_VARIABLE,
                text,
                new Word(found.group(2), found.start(2)),
                file,
                isSet,
                Optional.empty()));
      }
    }
  }

  private static void addKeys(NameKind kind, Value owner, PackFile file, List<NameSite> sites) {
    Values.dictionary(owner)
        .ifPresent(keys -> keys.getEntries().forEach(entry -> add(kind, entry, file, true, sites)));
  }

  private static void add(
      NameKind kind, Entry entry, PackFile file, boolean defines, List<NameSite> sites) {
    if (entry.getKey() instanceof Text key && !key.isGuessed()) {
      sites.add(new NameSite(kind, key, key.whole(), file, defines, Optional.empty()));
    }
  }
}
