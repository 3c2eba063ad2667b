package dev.oxp.migration.legacy;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.plist.PlistJson;
import dev.oxp.dsl.text.Span;
import dev.oxp.migration.kind.FileChange;
import dev.oxp.migration.kind.Migration;
import dev.oxp.migration.kind.ProposedRewrites;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.legacy.LegacyCode;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.WorldScripts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Turns each script of a legacy world script's plist into a JavaScript file of the same name. */
public final class LegacyWorldScripts implements Migration {
  private static final Set<String> PROPERTIES =
      Set.of("author", "copyright", "licence", "license", "description", "version");

  @Override
  public String name() {
    return "legacy-scripts";
  }

  @Override
  public boolean replaces(String plist, String key) {
    // A legacy script may have any name, and this kind touches no other plist but their list.
    return true;
  }

  @Override
  public boolean isOfferedAt(PackFile file, Span lines) {
    return file.isPlist() && !file.isAi() && lines.start() == 0;
  }

  @Override
  public void propose(Workspace workspace, Pack pack, ProposedRewrites proposal) {
    List<PackFile> files =
        WorldScripts.loaded(workspace, pack)
            .filter(file -> file.isPlist() && pack.holds(file) && !file.plist().isRejected())
            .distinct()
            .toList();
    if (!files.isEmpty()) {
      PackFacts facts = new PackFacts(workspace);
      ScriptFiles names = new ScriptFiles(workspace, pack);
      files.forEach(file -> convert(facts, file, names, proposal));
    }
  }

  /** The scripts of a file run in one go and share a timer, so it is all of them or none. */
  private static void convert(
      PackFacts facts, PackFile file, ScriptFiles files, ProposedRewrites proposal) {
    List<LegacyCode.Block> blocks =
        LegacyCode.of(facts.workspace(), file).blocks().stream()
            .sorted(Comparator.comparing(block -> block.source().getOffset()))
            .toList();
    if (blocks.isEmpty()) {
      return;
    }
    Comments comments = new Comments(file);
    List<NewScript> scripts =
        blocks.stream()
            .map(block -> WorldScriptWriter.write(facts, file, comments, block))
            .toList();
    NewScript last = scripts.get(scripts.size() - 1);
    last.add(comments.take(0, file.text().length()));
    Dictionary top = file.plist().dictionary().orElseThrow();
    if (top.byName().size() < top.getEntries().size()) {
      last.obstruct(file, Span.START, "it has two scripts of one name, and one would be lost");
    }
    for (NewScript reader : scripts) {
      if (reader.hasMember("$timerStart")
          && scripts.stream()
              .anyMatch(
                  it -> !it.equals(reader) && Statements.has(it.source, "resetScriptTimer"))) {
        reader.obstruct(file, Span.START, "one script reads the timer that another restarts");
      }
    }
    if (!scripts.stream().allMatch(NewScript::isWhole)) {
      scripts.forEach(script -> script.listObstacles("This file stays a legacy script", proposal));
      return;
    }
    List<FileChange> changes = new ArrayList<>(List.of(FileChange.remove(file)));
    List<String> names = blocks.stream().map(block -> files.name(block.owner())).toList();
    for (int i = 0; i < scripts.size(); i++) {
      NewScript script = scripts.get(i);
      top.value(LegacyCode.METADATA).ifPresent(metadata -> describe(script, metadata));
      changes.add(files.create(names.get(i), script));
    }
    changes.add(files.replace(file, names));
    proposal.add(
        NewScript.rewrite(
            file, Span.START, "Rewrite a legacy script in JavaScript", changes, scripts));
  }

  /** What a script has no property for becomes a comment. */
  private static void describe(NewScript script, Value metadata) {
    if (!(metadata instanceof Dictionary all)) {
      script.addHeader(Code.comment(shown(metadata)));
      return;
    }
    for (Entry entry : all.getEntries()) {
      if (PROPERTIES.contains(entry.name()) && Values.string(entry.getValue()).isPresent()) {
        script.addProperty(entry.name(), shown(entry.getValue()));
      } else {
        script.addHeader(Code.comment(entry.name() + ": " + shown(entry.getValue())));
      }
    }
  }

  private static String shown(Value value) {
    return Values.string(value).orElseGet(() -> PlistJson.of(value).toString());
  }
}
