package dev.oxp.simulation.host;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.host.ValueSources.Conditions;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.api.Library;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import dev.oxp.workspace.symbols.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mozilla.javascript.EcmaError;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.ast.Name;

/**
 * Decides whether an exception is the pack's. It is, unless the value on which it failed can have
 * come from something that is absent or not modelled.
 */
public final class FaultAttribution {
  private final Sandbox sandbox;
  private final Journal journal;
  private final List<String> absentPacks;

  /** What excuses an exception. */
  private final Gaps gaps = new Gaps();

  /** What explains one that the game would have too. */
  private final Gaps causes = new Gaps();

  private final Map<String, String> unloadedScripts = new HashMap<>();
  private final Map<ScriptLine, Verdict> verdicts = new HashMap<>();
  private Optional<String> unpreparedState = Optional.empty();
  private Optional<String> anotherGame = Optional.empty();

  /** The member of the API that a script used last. */
  String member = "";

  private record Verdict(String message, Optional<String> doubt, Optional<String> cause) {}

  /** The absent packs are those that are required, and neither supplied nor stood in for. */
  public FaultAttribution(Sandbox sandbox, Journal journal, List<String> absentPacks) {
    this.sandbox = sandbox;
    this.journal = journal;
    this.absentPacks = absentPacks;
  }

  /** Reports something that is left undone, and whose absence a script is unlikely to notice. */
  public void skipped(String what) {
    if (sandbox.aside != null) {
      sandbox.aside.countNotModelled();
    }
    List<ScriptLine> stack = sandbox.stack().toList();
    if (!stack.isEmpty()) {
      journal.countNotModelled();
    }
    Optional<ScriptLine> place = sandbox.programs.firstOfSubject(stack);
    if (place.isPresent()) {
      journal.report(RunFinding.Kind.NOT_MODELLED, "Not modelled: " + what + ".", place);
    }
  }

  /** Reports something of a pack's that is left undone, though no script asked for it. */
  public void skipped(String what, Optional<PackFile> file) {
    journal.report(
        RunFinding.Kind.NOT_MODELLED,
        "Not modelled: " + what + ".",
        file.map(found -> new ScriptLine(found, 1)));
  }

  /**
   * Reports that a script was given a made-up or an empty answer, which excuses what it leads to.
   */
  public void guessed(String what) {
    skipped(what);
    note(gaps, what + " is not modelled");
  }

  /** Values are followed only within a pack, so each pack on the stack has its line noted. */
  private void note(Gaps into, String reason) {
    Object inner = null;
    for (ScriptLine line : sandbox.stack().toList()) {
      Object pack = sandbox.programs.packOf(line.file());
      if (!pack.equals(inner)) {
        into.answered(line, member, reason);
      }
      inner = pack;
    }
  }

  /**
   * Notes that nothing at hand has a name, which stands in the text as code. That is a gap only if
   * the running script's own pack requires another that is absent.
   */
  public void missing(String what) {
    Optional<ScriptLine> place = sandbox.programs.firstOfSubject(sandbox.stack().toList());
    if (place.isEmpty()) {
      return;
    }
    String name = Splitter.on('`').splitToStream(what).skip(1).findFirst().orElse(what);
    List<String> absent = absentFor(place.get());
    if (unloadedScripts.containsKey(name)) {
      note(gaps, unloadedScripts.get(name));
    } else if (!absent.isEmpty()) {
      skipped(
          "the required pack "
              + Wording.series(absent, "and")
              + " (supply it with --with, or under `with` in oxp.json)");
      String reason = what + " may come from a required pack that was not supplied";
      note(gaps, reason);
      gaps.lacks(name, reason);
    } else {
      Optional<Library> library =
          Optional.ofNullable(Api.LIBRARIES.get(name))
              .or(() -> Api.LIBRARIES.values().stream().filter(l -> l.mayHave(name)).findFirst());
      note(
          causes,
          "No pack here has "
              + what
              + library
                  .map(
                      found ->
                          ". It belongs to "
                              + found.title()
                              + ": add "
                              + Wording.code(found.identifier())
                              + " to the manifest's `requires_oxps`.")
                  .orElse(
                      ". If it is another pack's, name that in the manifest's `requires_oxps`."));
    }
  }

  private List<String> absentFor(ScriptLine place) {
    return absentPacks.isEmpty()
        ? absentPacks
        : sandbox.programs.absentDependencies(place.file()).stream()
            .filter(absentPacks::contains)
            .toList();
  }

  /** Excuses every later exception, as the pack was written for a different game. */
  public void doubtAll(String reason) {
    anotherGame = Optional.of(reason);
  }

  /** Excuses later exceptions, in any script, on values that earlier events might have set. */
  public void doubtMissingValues(String reason) {
    unpreparedState = Optional.of(reason);
  }

  /** Notes a script that could not be loaded here, since others may need what it defines. */
  void refused(PackFile file, CompiledScripts.Refusal refusal) {
    Optional<ScriptLine> place = Optional.of(new ScriptLine(file, refusal.line));
    if (refusal.gameRefusesToo && sandbox.programs.isSubject(file)) {
      journal.report(
          RunFinding.Kind.SCRIPT_EXCEPTION,
          refusal.getMessage() + ". The game cannot load this script.",
          place);
    } else {
      journal.report(
          RunFinding.Kind.NOT_MODELLED,
          "Not modelled: "
              + file.name()
              + ", which could not be compiled ("
              + refusal.getMessage()
              + ").",
          place);
    }
    if (!refusal.gameRefusesToo) {
      leftOut(file, file.name() + " could not be compiled here");
    }
  }

  private void leftOut(PackFile file, String reason) {
    gaps.leftOut(file, reason);
    if (file.isScript()) {
      Script.of(file).name().ifPresent(name -> unloadedScripts.put(name, reason));
    }
  }

  /** The lines of the event itself leave out the script, if any, whose call raised the event. */
  void thrown(
      RhinoException exception, ScriptHost host, String during, Stream<ScriptLine> inEvent) {
    List<ScriptLine> stack = sandbox.programs.stackOf(exception);
    boolean isOwn =
        Stream.concat(stack.stream().limit(1), inEvent)
            .anyMatch(line -> sandbox.programs.isSubject(line.file()));
    Optional<ScriptLine> own = sandbox.programs.firstOfSubject(stack).filter(any -> isOwn);
    String message = messageOf(exception);
    Verdict verdict = own.map(verdicts::get).orElse(null);
    // A frame callback may throw thousands of times, and following a value takes a while.
    if (verdict == null || (verdict.doubt.isPresent() && !verdict.message.equals(message))) {
      verdict =
          own.isEmpty()
              ? new Verdict(
                  message, Optional.of("it is not in the pack's own code"), Optional.empty())
              : judge(exception, stack, own.get(), host);
      if (own.isPresent()) {
        verdicts.put(own.get(), verdict);
      }
    }
    String told = message + " (in " + during + ").";
    if (verdict.doubt.isEmpty()) {
      journal.report(
          RunFinding.Kind.SCRIPT_EXCEPTION,
          told + verdict.cause.map(cause -> " " + cause).orElse(""),
          own,
          stack);
      return;
    }
    journal.report(
        RunFinding.Kind.UNCONFIRMED_EXCEPTION,
        told + " The game may not throw here: " + verdict.doubt.get() + ".",
        own.or(() -> stack.stream().findFirst()),
        stack);
    String reason = "an earlier exception, which may not be the pack's, kept this from being set";
    stack.forEach(line -> gaps.cutShort(line, reason));
    host.loading().ifPresent(file -> leftOut(file, reason));
  }

  /** Reports a Java exception as a bug of ours. Only the current event is lost. */
  public void failed(RuntimeException bug, String during) {
    List<ScriptLine> stack = sandbox.stack().toList();
    journal.report(
        RunFinding.Kind.SIMULATION_FAILURE,
        "The simulation failed in "
            + during
            + " ("
            + bug
            + "). This is a bug in OXP Workbench, not in the pack, and the run is incomplete.",
        stack.stream().findFirst(),
        stack);
    doubtAll("the simulation failed earlier");
  }

  private Verdict judge(
      RhinoException exception, List<ScriptLine> stack, ScriptLine own, ScriptHost host) {
    String message = messageOf(exception);
    String type = exception instanceof EcmaError error ? error.getName() : "";
    List<String> absent = absentFor(own);
    Optional<String> fromAbsent =
        Optional.of(absent)
            .filter(packs -> !packs.isEmpty())
            .map(packs -> "the name may come from " + Wording.series(packs, "or"));
    if (type.equals("ReferenceError")) {
      List<String> unknown = unknownNames(stack.get(0), host);
      if (unknown.contains("debugConsole")) {
        return new Verdict(
            message,
            Optional.of("a test release of the game can have `debugConsole`, but no other has"),
            Optional.empty());
      } else if (unknown.stream().anyMatch(ApiInstaller.CONSOLE::contains)) {
        return new Verdict(
            message,
            sandbox.programs.hasDebugPack()
                ? Optional.of("the debug console is not modelled")
                : fromAbsent,
            Optional.of(
                "This exists only with the debug pack, in a test release of the game. Test for it"
                    + " with `typeof`, or use `log`."));
      } else if (unknown.stream().noneMatch(sandbox.programs::mayDefine)) {
        // This line throws however it is reached.
        return new Verdict(message, fromAbsent.filter(any -> !unknown.isEmpty()), Optional.empty());
      }
    }
    List<Script> scripts = sandbox.programs.scriptsAround(stack);
    boolean isTypeError = type.equals("TypeError");
    Function<Conditions, ValueSources> follow =
        conditions -> new ValueSources(scripts, stack, isTypeError, conditions);
    ValueSources sources = follow.apply(Conditions.ALL);
    Optional<String> doubt =
        anotherGame
            .or(() -> gaps.behind(sources))
            .or(() -> fromAbsent.filter(any -> sources.accesses().anyMatch(this::isForeign)))
            .or(
                () ->
                    host.running()
                        .flatMap(script -> script.doubt)
                        .or(() -> unpreparedState)
                        // State that only chose the branch cannot have spoilt the value.
                        .filter(any -> readsState(follow.apply(Conditions.OF_THE_VALUE))));
    return new Verdict(message, doubt, causes.behind(follow.apply(Conditions.NONE)));
  }

  /** The bare names that a line reads, and that stand for nothing now. */
  private static List<String> unknownNames(ScriptLine line, ScriptHost host) {
    return CodePlace.on(line).stream()
        .filter(
            place ->
                place.node() instanceof Name name
                    && Ast.assigned(name).isEmpty()
                    && place.script().scopes().variable(name).filter(v -> !v.isGlobal()).isEmpty())
        .map(CodePlace::label)
        .filter(
            name ->
                !name.equals("arguments")
                    && Stream.concat(Stream.of(host.global()), host.running().stream())
                        .noneMatch(scope -> ScriptableObject.hasProperty(scope, name)))
        .toList();
  }

  /** Whether only a script that is not here could have given this member its value. */
  private boolean isForeign(Access access) {
    String name = access.name();
    return !Ast.isThis(access.target())
        && !sandbox.programs.mayDefine(name)
        && (Ast.spells(access.target(), "missionVariables")
            || name.startsWith("$")
            || name.startsWith("_")
            || (access.use() == Use.CALL && !resemblesTheGames(name)));
  }

  /** Whether the game has a member of this name, or of one that it would be a slip for. */
  private static boolean resemblesTheGames(String name) {
    List<String> members =
        Stream.concat(Api.CLASSES.values().stream(), BuiltIns.CLASSES.values().stream())
            .flatMap(
                type ->
                    Stream.concat(
                        type.members().keySet().stream(), type.statics().keySet().stream()))
            .toList();
    return members.contains(name) || Spelling.nearest(name, members.stream()).isPresent();
  }

  /** Whether the value depends on what has happened before: to a script, a mission or a ship. */
  private static boolean readsState(ValueSources sources) {
    return sources.writes().stream()
            .anyMatch(
                write ->
                    !Ast.runsAtLoad(write.node())
                        && sources.reads().stream()
                            .findFirst()
                            .filter(
                                first -> Ast.owner(first.node()).equals(Ast.owner(write.node())))
                            .isEmpty())
        || sources
            .accesses()
            .anyMatch(
                access ->
                    Stream.of("missionVariables", "this.ship", "system")
                        .anyMatch(holder -> Ast.spells(access.target(), holder)));
  }

  public static String messageOf(RhinoException exception) {
    return CharMatcher.is('.')
        .trimTrailingFrom(
            exception
                .details()
                .replaceAll("org\\.mozilla\\.javascript\\.[\\w.$]+@\\p{XDigit}+", "an object"));
  }
}
