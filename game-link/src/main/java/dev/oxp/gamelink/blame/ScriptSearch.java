package dev.oxp.gamelink.blame;

import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.gamelink.blame.Suspects.File;
import dev.oxp.gamelink.log.LogFault;
import dev.oxp.gamelink.log.SearchStep;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.mozilla.javascript.ast.AstNode;

/** Finds the script that a log names, and the place of a fault in it. */
record ScriptSearch(Suspects suspects, LogFault fault) {
  private static final String UNNAMED = ".anon-script";

  /** The scripts that the game would call by this name, which ends in their version. */
  List<File> named(String logged) {
    int unnamed = logged.indexOf(UNNAMED);
    if (unnamed >= 0) {
      return withoutAName(logged.substring(0, unnamed));
    }
    List<File> found =
        suspects.scriptsWith(logged.split("[^\\w-]", -1)[0]).stream()
            .filter(each -> versionIn(logged, each).isPresent())
            .toList();
    List<File> sameVersion =
        found.stream().filter(each -> otherVersion(logged, each).isEmpty()).toList();
    return sameVersion.isEmpty() ? found : sameVersion;
  }

  /** Until a script has run and named itself, it goes by its file, or as script.js by its pack. */
  private List<File> withoutAName(String name) {
    Optional<Pack> owner = PackNames.find(name, suspects.workspace().packs());
    return suspects
        .files(
            file ->
                file.isScript()
                    && (file.name().startsWith("script.") || file.name().equalsIgnoreCase(name)))
        .stream()
        .filter(
            each ->
                !each.file().name().startsWith("script.") || owner.equals(Optional.of(each.pack())))
        .toList();
  }

  /** What follows the script's name, if that can be a version and not more of another name. */
  private static Optional<String> versionIn(String logged, File script) {
    return Script.of(script.file())
        .name()
        .filter(name -> logged.equals(name) || logged.startsWith(name + " "))
        .map(name -> logged.substring(name.length()).strip())
        .filter(rest -> rest.isEmpty() || rest.matches("v?\\d\\S*") || isOwnVersion(rest, script));
  }

  private static boolean isOwnVersion(String version, File script) {
    return Script.of(script.file())
            .topLevelMembers()
            .filter(member -> member.name().equals("version"))
            .flatMap(member -> Ast.assigned(member.node()).stream())
            .anyMatch(value -> value.toSource().replaceAll("[\"']", "").strip().equals(version))
        || Manifest.of(script.pack())
            .manifest()
            .flatMap(manifest -> manifest.string("version"))
            .equals(Optional.of(version));
  }

  private static Optional<String> otherVersion(String logged, File script) {
    return versionIn(logged, script).filter(rest -> !rest.isEmpty() && !isOwnVersion(rest, script));
  }

  /** The place in some scripts; else in a library that they call; else the scripts themselves. */
  Trace in(List<File> scripts) {
    Trace trace =
        exactlyIn(scripts)
            .or(
                () ->
                    Trace.of(
                            scripts.stream().flatMap(each -> inLibrariesOf(each).stream()).toList())
                        .noting("It was thrown in this script, which that one calls."))
            .or(
                () ->
                    Trace.of(search(scripts, ExpressionSearch::suppliedValues))
                        .noting(
                            "It was thrown in a library, over a value that this script gave it."))
            .or(
                () ->
                    fault
                        .clue("absent")
                        .or(() -> fault.clue("callee"))
                        .map(unused -> Trace.of(search(scripts, ExpressionSearch::libraryCalls)))
                        .orElse(Trace.NONE)
                        .noting(
                            "The expression is not in this script, so it was probably thrown in"
                                + " this call."))
            .or(
                () ->
                    Trace.of(
                            scripts.stream()
                                .map(each -> Place.of(each.pack(), each.file()))
                                .toList())
                        .noting(
                            "The line is not known; it may be in a function that this script"
                                + " calls."));
    return fault
        .clue("script")
        .flatMap(logged -> scripts.stream().findFirst().flatMap(each -> otherVersion(logged, each)))
        .map(
            version ->
                trace.noting(
                    "The log is of version " + Wording.code(version) + ", and this copy is not."))
        .orElse(trace);
  }

  Trace exactlyIn(List<File> scripts) {
    if (fault.clue("syntax").isPresent() || fault.messageClass().endsWith("load.failed")) {
      return Trace.of(
          scripts.stream()
              .flatMap(
                  each ->
                      Script.of(each.file()).problem().stream()
                          .map(problem -> Place.of(each.pack(), each.file(), problem.span())))
              .toList());
    }
    List<SearchStep> steps = fault.steps();
    if (!steps.isEmpty()) {
      return Trace.of(
          steps.get(0).name().isEmpty()
              ? suspects.search(steps)
              : members(scripts, steps.get(0).name()));
    }
    return Trace.of(search(scripts, ExpressionSearch::candidates));
  }

  /** The line that the log gives, narrowed to the expression where that is on it. */
  Place atLine(File script, int line) {
    Source source = script.file().source();
    int start = source.offset(new Source.Position(line, 1));
    Span whole =
        new Span(
            Math.min(start + source.indentation(start), source.lineEnd(start)),
            source.lineEnd(start));
    return exactlyIn(List.of(script)).places().stream()
        .filter(place -> place.file().equals(Optional.of(script.file())))
        .filter(place -> place.start().line() == line)
        .findFirst()
        .orElse(Place.of(script.pack(), script.file(), whole));
  }

  /** Where scripts reach a member of this name. */
  static List<Place> members(List<File> scripts, String name) {
    return scripts.stream()
        .flatMap(
            each ->
                Script.of(each.file()).accesses(name).stream()
                    .map(access -> Place.of(each.pack(), each.file(), access.span())))
        .toList();
  }

  /** The game names the script whose handler was running, and not the one that threw. */
  private List<Place> inLibrariesOf(File caller) {
    Script script = Script.of(caller.file());
    if (!caller.file().text().contains("worldScripts") || !fault.steps().isEmpty()) {
      return List.of();
    }
    List<File> libraries =
        suspects.files(file -> file.isScript() && !file.equals(caller.file())).stream()
            .filter(
                each ->
                    Script.of(each.file())
                        .name()
                        .filter(
                            name ->
                                script.strings().contains(name) || !script.accesses(name).isEmpty())
                        .isPresent())
            .toList();
    return search(libraries, ExpressionSearch::candidates);
  }

  private List<Place> search(List<File> scripts, Function<ExpressionSearch, List<AstNode>> how) {
    return scripts.stream()
        .flatMap(
            each ->
                how
                    .apply(
                        new ExpressionSearch(
                            Script.of(each.file()),
                            () -> ScriptModel.of(suspects.alone(each.pack()), each.pack()),
                            fault))
                    .stream()
                    .map(node -> Place.of(each.pack(), each.file(), Ast.span(node))))
        .toList();
  }
}
