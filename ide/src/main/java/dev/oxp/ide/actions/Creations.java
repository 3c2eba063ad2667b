package dev.oxp.ide.actions;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.openstep.Lexis;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Wording;
import dev.oxp.ide.Change;
import dev.oxp.ide.FileView;
import dev.oxp.ide.completion.Templates;
import dev.oxp.ide.names.Navigation;
import dev.oxp.ide.names.Occurrences;
import dev.oxp.ide.names.Symbol;
import dev.oxp.ide.notation.Blank;
import dev.oxp.ide.notation.Notation;
import dev.oxp.ide.notation.Snippet;
import dev.oxp.validators.Diagnostic;
import dev.oxp.workspace.ai.Machine;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.schema.Key;
import dev.oxp.workspace.schema.Outline;
import dev.oxp.workspace.symbols.Namespace;
import dev.oxp.workspace.text.Passage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the state, text key, callback or required key that a finding says is missing. */
record Creations(FileView view, Diagnostic diagnostic) {
  private static final Set<String> UNDEFINED =
      Set.of("undefined-state", "undefined-callback", "undefined-name", "undefined-text-key");
  private static final Map<Namespace, String> TEXT_FILES =
      Map.of(
          Namespace.DESCRIPTION, Passage.DESCRIPTIONS, Namespace.MISSIONTEXT, Passage.MISSIONTEXT);

  Stream<Action> all() {
    if (diagnostic.rule().equals("missing-key")) {
      return view.outline().blocks().stream()
          .filter(
              block ->
                  block.dictionary().getOffset() == diagnostic.span().start()
                      && view.root().isPresent())
          .flatMap(block -> keys(block).stream());
    } else if (diagnostic.rule().equals("missing-global-state")) {
      return state(view, Machine.START).stream();
    }
    return Occurrences.in(view).stream()
        .filter(
            name ->
                UNDEFINED.contains(diagnostic.rule()) && diagnostic.span().contains(name.span()))
        .filter(
            name ->
                Navigation.definitions(name).isEmpty()
                    && name.symbol().name().matches("[\\p{L}\\w$-]+"))
        .flatMap(name -> define(name.symbol()).stream());
  }

  private Optional<Action> define(Symbol symbol) {
    if (symbol instanceof Symbol.State state) {
      return state(view.at(state.ai()), state.name());
    } else if (symbol instanceof Symbol.Callback callback) {
      return function(view.at(callback.script()), callback.name());
    }
    return symbol instanceof Symbol.Named named
        ? Optional.ofNullable(TEXT_FILES.get(named.namespace()))
            .flatMap(plist -> text(plist, named.name()))
        : Optional.empty();
  }

  private Optional<Action> state(FileView ai, String name) {
    Notation notation = Notation.of(ai.file());
    return append(ai, notation.entry(name, Templates.stateBody(notation, "")))
        .map(change -> action("Create the state " + Wording.code(name), change));
  }

  private Optional<Action> function(FileView script, String name) {
    String text = script.source().text();
    String code =
        (text.isEmpty() || text.endsWith("\n") ? "" : "\n")
            + "\nthis."
            + name
            + " = function () {\n};\n";
    return Optional.of(script)
        .filter(own -> own.isEditable() && name.matches("[A-Za-z_$][\\w$]*"))
        .map(
            own ->
                action(
                    "Create " + Wording.code(name) + " in " + own.file().name(),
                    new Change.Edits(
                        own, Edit.insert(text.length(), Snippet.laidOut(code, own.source(), "")))));
  }

  private Optional<Action> text(String plist, String key) {
    String title = "Create " + Wording.code(key) + " in " + plist;
    Optional<FileView> existing =
        view.pack().plists(plist).reduce((inRoot, inConfig) -> inConfig).map(view::at);
    if (existing.isEmpty()) {
      return Optional.of(view.pack())
          .filter(pack -> pack.storage() == Pack.Storage.FOLDER)
          .map(
              pack ->
                  action(
                      title,
                      new Change.Create(
                          pack.location().resolve("Config").resolve(plist),
                          "{\n\t" + Lexis.spell(key, true) + " = \"\";\n}\n")));
    }
    Notation notation = Notation.of(existing.get().file());
    return append(existing.get(), notation.entry(key, notation.string("")))
        .map(change -> action(title, change));
  }

  private Optional<Action> keys(Outline.Block block) {
    Notation notation = Notation.of(view.file());
    List<Key> missing =
        block.shape().keys().values().stream()
            .filter(key -> key.required() && block.dictionary().entry(key.name()).isEmpty())
            .toList();
    String entries =
        missing.stream()
            .map(key -> notation.entry(key.name(), Snippet.plain(Blank.of(key, notation))))
            .collect(joining("\n"));
    return Insertion.atEnd(view, block.dictionary(), entries)
        .map(
            edits ->
                action(
                    "Add " + Wording.series(missing.stream().map(Key::name).toList(), "and"),
                    new Change.Edits(view, edits)));
  }

  private static Optional<Change> append(FileView to, String entry) {
    return to.root()
        .filter(unused -> to.isEditable())
        .flatMap(Values::dictionary)
        .flatMap(top -> Insertion.atEnd(to, top, entry))
        .map(edits -> new Change.Edits(to, edits));
  }

  private Action action(String title, Change change) {
    return new Action(title, Optional.of(diagnostic), false, change);
  }
}
