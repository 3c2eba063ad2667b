package dev.oxp.migration.legacy;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.migration.kind.FileChange;
import dev.oxp.migration.kind.PlistEdits;
import dev.oxp.migration.kind.ProposedRewrites;
import dev.oxp.workspace.legacy.LegacyParser;
import dev.oxp.workspace.legacy.LegacyStatement;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Legacy code under a key of a plist: a list of actions, or of conditions. */
record KeyedCode(PackFile file, Dictionary owner, Entry entry) {
  /** The files of one name that can be edited. */
  static Stream<PackFile> files(Pack pack, String plist) {
    return pack.plists(plist).filter(file -> !file.plist().isRejected());
  }

  static Optional<KeyedCode> of(PackFile file, Value owner, String key) {
    return Values.dictionary(owner)
        .flatMap(body -> body.entry(key).map(entry -> new KeyedCode(file, body, entry)));
  }

  Span span() {
    return entry.getKey().span();
  }

  /** The game reads only the last of a key, so taking that away would bring the others to life. */
  Optional<String> obstacle() {
    return owner.getEntries().stream().filter(other -> other.name().equals(entry.name())).count()
            > 1
        ? Optional.of(Wording.code(entry.name()) + " is written twice, and only the last counts")
        : Optional.empty();
  }

  List<LegacyStatement> actions(boolean allowsAiMethods) {
    return LegacyParser.script(entry.getValue(), allowsAiMethods);
  }

  /** For code that goes nowhere, whose comments stay where they are. */
  List<Edit> removal() {
    return PlistEdits.of(file).remove(entry);
  }

  /** For code that has gone into a script, along with its comments. */
  List<Edit> departure() {
    Edit edit = removal().get(0);
    int start = edit.span().start();
    while (!edit.text().isEmpty() && Character.isWhitespace(file.text().charAt(start - 1))) {
      start--;
    }
    // A line comment before it must keep its line break.
    boolean followsAComment =
        file.source().text(new Span(file.source().lineStart(start), start)).contains("//");
    return List.of(Edit.delete(followsAComment ? edit.span() : new Span(start, edit.span().end())));
  }

  /** The edits that put the name of a script in its place. */
  List<Edit> replacement(String key, String script) {
    if (!(entry.getKey() instanceof Text name) || name.getValueOffset() < 0) {
      return PlistEdits.of(file).replace(entry, Map.of(key, script + ".js"));
    }
    return List.of(
        file.plist().rewrite(name, key).orElseThrow(),
        PlistEdits.of(file).replace(entry.getValue(), script + ".js"));
  }

  void leave(ProposedRewrites proposal, String reason) {
    proposal.leave(
        file, span(), "%s stays, since %s.".formatted(Wording.code(entry.name()), reason));
  }

  /** Proposes to replace it with a key that names a script, unless something stands in the way. */
  void convert(
      String key, String name, NewScript script, ScriptFiles files, ProposedRewrites proposal) {
    obstacle().ifPresent(reason -> script.obstruct(file, span(), reason));
    if (script.isWhole()) {
      List<FileChange> changes =
          List.of(FileChange.edit(file, replacement(key, name)), files.create(name, script));
      proposal.add(NewScript.rewrite(file, span(), title(), changes, List.of(script)));
    }
    script.listObstacles(Wording.code(entry.name()) + " stays", proposal);
  }

  String title() {
    return "Rewrite `" + entry.name() + "` in JavaScript";
  }
}
