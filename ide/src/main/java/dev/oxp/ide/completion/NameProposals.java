package dev.oxp.ide.completion;

import dev.oxp.dsl.text.Span;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.ide.syntax.Snippet;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Scripts;
import dev.oxp.workspace.symbols.Symbols;
import dev.oxp.workspace.systems.Galaxies;
import dev.oxp.workspace.text.Descriptions;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.FunctionNode;

/** The names that a workspace has to offer; the packs' own come before the game's. */
record NameProposals(Workspace workspace) {
  Stream<Candidate> of(Namespace namespace) {
    return Symbols.of(workspace)
        .names(namespace)
        .distinct()
        .filter(name -> namespace != Namespace.WEAPON || name.startsWith("EQ_WEAPON"))
        .map(
            name ->
                Candidate.of(
                    name,
                    namespace.isFile() ? Proposal.Kind.FILE : Proposal.Kind.NAME,
                    Symbols.isGames(namespace, name)
                        ? "the game's " + namespace.noun()
                        : namespace.noun(),
                    "",
                    Symbols.isGames(namespace, name) ? 1 : 0));
  }

  /** Proposes description keys inside {@code [...]}. */
  Stream<Proposal> lookups(StringAtCursor string, Span span) {
    return Stream.concat(
            of(Namespace.DESCRIPTION),
            Descriptions.BUILT_IN.stream()
                .map(
                    name -> Candidate.of(name, Proposal.Kind.NAME, "filled in by the game", "", 1)))
        .map(
            candidate ->
                candidate.at(
                    span, candidate.snippet() + (string.isClosedAt(span.end()) ? "" : "]")));
  }

  /** A galaxy's systems, each listed by its name and inserted as its number. */
  Stream<Candidate> systems(int galaxy) {
    return Galaxies.of(workspace).galaxy(galaxy).systems().stream()
        .map(
            system ->
                new Candidate(
                    system.name(),
                    Proposal.Kind.SYSTEM,
                    system.id() + " in galaxy " + (galaxy + 1),
                    "",
                    galaxy,
                    String.valueOf(system.id())));
  }

  /** Two systems of one name can be told apart only by number, so those insert their number. */
  Stream<Candidate> systemsByName(int galaxy) {
    Galaxy chart = Galaxies.of(workspace).galaxy(galaxy);
    return systems(galaxy)
        .map(
            system ->
                chart.named(system.label()).size() > 1
                    ? system
                    : system.writing(Snippet.escape(system.label())));
  }

  Stream<Candidate> worldScripts() {
    return Scripts.of(workspace)
        .worldScriptNames()
        .distinct()
        .map(
            name ->
                Candidate.of(
                    name,
                    Proposal.Kind.NAME,
                    "world script",
                    "",
                    Scripts.of(workspace).worldScript(name).isPresent() ? 0 : 1));
  }

  /** A script's functions; its own come before its event handlers. */
  static Stream<Candidate> functions(Script script) {
    return script
        .topLevelMembers()
        .filter(
            member ->
                Ast.assigned(member.node())
                    .map(Ast::bare)
                    .filter(FunctionNode.class::isInstance)
                    .isPresent())
        .map(Access::name)
        .distinct()
        .map(
            name ->
                Candidate.of(
                    name,
                    Proposal.Kind.METHOD,
                    script.file().name(),
                    "",
                    name.matches("[$_].*") ? 0 : 1));
  }
}
