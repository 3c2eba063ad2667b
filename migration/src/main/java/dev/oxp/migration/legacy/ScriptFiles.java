package dev.oxp.migration.legacy;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Span;
import dev.oxp.migration.kind.FileChange;
import dev.oxp.migration.kind.PlistEdits;
import dev.oxp.migration.kind.PlistSpelling;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.release.AsciiNames;
import dev.oxp.workspace.scripts.WorldScripts;
import dev.oxp.workspace.symbols.Resolution;
import dev.oxp.workspace.symbols.Symbols;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Names a pack's new scripts, and has the game load those that are world scripts. */
final class ScriptFiles {
  private static final String LIST = "world-scripts.plist";

  private final Workspace workspace;
  private final Pack pack;
  private final Set<String> given = new HashSet<>();

  ScriptFiles(Workspace workspace, Pack pack) {
    this.workspace = workspace;
    this.pack = pack;
  }

  /** A name without its ending. All packs share these, so it starts with the pack's own. */
  String name(String subject) {
    String prefix = plain(pack.name().replaceFirst("(?i)([-_ ]*v?\\d[\\d._-]*)?(\\.ox[pz])?$", ""));
    String own = plain(subject);
    String stem =
        own.replace("-", "").startsWith(prefix.replace("-", "")) ? own : prefix + "-" + own;
    String name = stem;
    for (int n = 2; isTaken(name + ".js") || !given.add(name); n++) {
      name = stem + "-" + n;
    }
    return name;
  }

  private static String plain(String words) {
    String plain = AsciiNames.key(words, "").replace('_', '-').replaceFirst("^-", "");
    return plain.isEmpty() ? "script" : plain;
  }

  private boolean isTaken(String file) {
    return !(Symbols.of(workspace).resolve(Namespace.SCRIPT, file) instanceof Resolution.Missing);
  }

  FileChange create(String name, NewScript script) {
    return FileChange.create("Scripts/" + name + ".js", script.text());
  }

  /** The file by which the game finds the pack's world scripts. */
  private Optional<PackFile> start() {
    return WorldScripts.candidates(pack).stream().findFirst();
  }

  /** Why no world script can be added, as a clause. */
  Optional<String> againstAdding() {
    return start()
        .filter(file -> !file.is(LIST) || items(file).isEmpty() || file.plist().isRejected())
        .map(file -> "the pack needs a `" + LIST + "` that lists what is in `" + file.name() + "`");
  }

  FileChange add(String name) {
    return start()
        .map(
            list ->
                FileChange.edit(
                    list,
                    List.of(after(list, items(list).get(items(list).size() - 1), List.of(name)))))
        .orElseGet(() -> newList("Config/", List.of(name)));
  }

  /** Loads scripts in the place of a legacy file. */
  FileChange replace(PackFile legacy, List<String> names) {
    PackFile start = start().orElseThrow();
    if (start.equals(legacy)) {
      return newList(
          legacy.path().substring(0, legacy.path().length() - legacy.name().length()), names);
    }
    List<Edit> edits = new ArrayList<>();
    for (Value item : items(start)) {
      if (Values.string(item)
          .flatMap(name -> Symbols.of(workspace).file(Namespace.SCRIPT, name))
          .equals(Optional.of(legacy))) {
        Edit first = PlistEdits.of(start).replace(item, names.get(0) + ".js");
        edits.add(
            new Edit(
                first.span(),
                first.text() + after(start, item, names.subList(1, names.size())).text()));
      }
    }
    return FileChange.edit(start, edits);
  }

  private static List<Value> items(PackFile list) {
    return list.plist().root().map(Values::items).orElse(List.of());
  }

  private static Edit after(PackFile list, Value item, List<String> names) {
    Span span = PlistEdits.of(list).replace(item, "").span();
    String before =
        list.source().text(new Span(list.source().lineStart(span.start()), span.start()));
    String separator =
        (list.plist().format() == Plist.Format.XML ? "" : ",")
            + (before.isBlank() ? "\n" + before : " ");
    return Edit.insert(
        span.end(),
        names.stream()
            .map(name -> separator + PlistSpelling.of(list.plist()).value(name + ".js"))
            .collect(joining()));
  }

  private static FileChange newList(String folder, List<String> names) {
    return FileChange.create(
        folder + LIST,
        names.stream()
            .map(name -> "\t\"" + name + ".js\"")
            .collect(joining(",\n", "(\n", "\n)\n")));
  }
}
