package dev.oxp.ide.completion;

import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.binding.NameIndex;
import dev.oxp.workspace.binding.ScreenChoices;
import dev.oxp.workspace.binding.StateUses;
import dev.oxp.workspace.inference.NameUse;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.scripts.Ast;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.AstNode;

/**
 * The names of one {@link NameKind}, for a script.
 *
 * @param node what is being typed, which is not itself a name to offer
 */
record KindProposals(FileView view, ScriptModel model, AstNode node) {
  /** Those that suit one place: the choices of its own screen, or the states of its own AI. */
  Stream<Candidate> of(NameUse use) {
    NameKind kind = use.kind();
    Optional<Set<String>> choices =
        use.source().flatMap(call -> ScreenChoices.of(view.workspace(), model, call));
    if (kind.equals(NameKind.CHOICE) && choices.isPresent()) {
      return choices.get().stream().map(name -> candidate(kind, name, 0));
    }
    List<String> states =
        kind.equals(NameKind.AI_STATE)
            ? StateUses.ais(view.workspace(), model, node).stream()
                .flatMap(ai -> AiMachine.statesOf(view.workspace(), ai).stream())
                .toList()
            : List.of();
    return states.isEmpty() ? of(kind) : states.stream().map(name -> candidate(kind, name, 0));
  }

  Stream<Candidate> of(NameKind kind) {
    NameProposals names = new NameProposals(view.workspace());
    if (kind.equals(NameKind.WORLD_SCRIPT)) {
      return names.worldScripts();
    } else if (!kind.values().isEmpty()) {
      return Candidate.words(kind.values());
    } else if (!kind.usual().isEmpty()) {
      return Candidate.words(kind.usual());
    } else if (kind.equals(NameKind.CALLBACK)) {
      return Stream.empty();
    }
    Stream<Candidate> games =
        kind.namespace().isPresent()
            ? names.of(kind.namespace().get())
            : NameIndex.games(kind).map(name -> candidate(kind, name, 1));
    NameIndex index = NameIndex.of(view.workspace(), view.pack());
    Span typed = Ast.span(node);
    // Plists define the names of a namespace, so one that is only asked about may be a mistake.
    Stream<Candidate> own =
        (kind.namespace().isPresent() ? Stream.of(true) : Stream.of(true, false))
            .flatMap(
                defines ->
                    index.names(kind, defines).stream()
                        .filter(
                            name ->
                                index.sites(kind, defines, name).stream()
                                    .anyMatch(
                                        site ->
                                            !site.file().equals(view.file())
                                                || !typed.contains(site.span()))))
            .map(name -> candidate(kind, name, 0));
    return kind.namespace().isPresent() ? Stream.concat(games, own) : Stream.concat(own, games);
  }

  /** Proposes mission variables inside {@code [...]}. */
  Stream<Proposal> variablesInText(StringAtCursor string, Span span) {
    return of(NameKind.MISSION_VARIABLE)
        .map(
            variable ->
                Candidate.of(
                    "mission_" + variable.label(),
                    variable.kind(),
                    variable.detail(),
                    "",
                    variable.rank()))
        .map(each -> each.at(span, each.snippet() + (string.isClosedAt(span.end()) ? "" : "]")));
  }

  private static Candidate candidate(NameKind kind, String name, int rank) {
    String noun = kind.noun().replace("`", "");
    return Candidate.of(
        name, Proposal.Kind.NAME, rank == 0 ? noun : "the game's " + noun, "", rank);
  }
}
