package dev.oxp.ide.actions;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.openstep.PlistCharacters;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Wording;
import dev.oxp.ide.Change;
import dev.oxp.ide.FileView;
import dev.oxp.ide.completion.Templates;
import dev.oxp.ide.names.Navigation;
import dev.oxp.ide.names.Occurrences;
import dev.oxp.ide.names.Symbol;
import dev.oxp.ide.syntax.EmptyValueSnippet;
import dev.oxp.ide.syntax.FileSyntax;
import dev.oxp.ide.syntax.Snippet;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.binding.SchemaBinding;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.schema.Key;
import dev.oxp.workspace.text.ExpandedText;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the state, text key, callback or required key that a finding says is missing. */
record CreateMissing(FileView view, Diagnostic diagnostic) {
  private static final Set<String> UNDEFINED =
      Set.of("undefined-state", "undefined-callback", "undefined-name", "undefined-text-key");
  private static final Map<Namespace, String> TEXT_FILES =
      Map.of(
          Namespace.DESCRIPTION,
          ExpandedText.DESCRIPTIONS,
          Namespace.MISSIONTEXT,
          ExpandedText.MISSIONTEXT);

  Stream<EditorAction> all() {
    if (diagnostic.rule().equals("missing-key")) {
      return view.binding().blocks().stream()
          .filter(
              block ->
                  block.dictionary().getOffset() == diagnostic.span().start()
                      && view.root().isPresent())
          .flatMap(block -> keys(block).stream());
    } else if (diagnostic.rule().equals("missing-global-state")) {
      return state(view, AiMachine.START).stream();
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

  private Optional<EditorAction> define(Symbol symbol) {
    if (symbol instanceof Symbol.State state) {
      return state(view.at(state.ai()), state.name());
    } else if (symbol instanceof Symbol.Member callback && callback.isOfScript()) {
      return function(view.at(callback.script()), callback.name());
    }
    return symbol instanceof Symbol.Named named
        ? Optional.ofNullable(TEXT_FILES.get(named.namespace()))
            .flatMap(plist -> text(plist, named.name()))
        : Optional.empty();
  }

  private Optional<EditorAction> state(FileView ai, String name) {
    FileSyntax syntax = FileSyntax.of(ai.file());
    return append(ai, syntax.entry(name, Templates.stateBody(syntax, "")))
        .map(change -> action("Create the state " + Wording.code(name), change));
  }

  private Optional<EditorAction> function(FileView script, String name) {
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

  private Optional<EditorAction> text(String plist, String key) {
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
                          "{\n\t" + PlistCharacters.spell(key, true) + " = \"\";\n}\n")));
    }
    FileSyntax syntax = FileSyntax.of(existing.get().file());
    return append(existing.get(), syntax.entry(key, syntax.string("")))
        .map(change -> action(title, change));
  }

  private Optional<EditorAction> keys(SchemaBinding.Block block) {
    FileSyntax syntax = FileSyntax.of(view.file());
    List<Key> missing =
        block.shape().keys().values().stream()
            .filter(key -> key.required() && block.dictionary().entry(key.name()).isEmpty())
            .toList();
    String entries =
        missing.stream()
            .map(key -> syntax.entry(key.name(), Snippet.plain(EmptyValueSnippet.of(key, syntax))))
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

  private EditorAction action(String title, Change change) {
    return new EditorAction(title, Optional.of(diagnostic), false, change);
  }
}
