package dev.oxp.simulation.host;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.workspace.packs.PackFile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.javascript.RhinoException;

/** Decides whether an exception is the pack's, or may follow from what is not modelled. */
public final class FaultAttribution {
  private static final Pattern MISSING_VALUE =
      Pattern.compile("undefined|null|NaN|Unexpected token: u");

  /** What the game's engine has and Rhino lacks. */
  private static final Pattern ENGINE_GAP =
      Pattern.compile(
          "function"
              + " (watch|unwatch|quote|toLocaleFormat|create|createFunction)\\b|\"(XML|XMLList|QName|Namespace|Proxy|isXMLName)\""
              + " is not defined|XML runtime|redeclaration|Cannot set property .* of"
              + " (?!undefined|null)");

  /** What the game refuses only under "use strict", and Rhino at times elsewhere too. */
  private static final Pattern STRICT_ONLY =
      Pattern.compile("extensible is false|configurable is false|readonly property|only a getter");

  private static final Pattern DEBUG_CONSOLE =
      Pattern.compile("\"(console|debugConsole|consoleMessage)\" is not defined");

  private static final Pattern UNKNOWN_NAME =
      Pattern.compile("^ReferenceError: \"(.*)\" is not defined");
  private static final Pattern UNKNOWN_FUNCTION =
      Pattern.compile("Cannot (?:find function|call property) ([\\w$]+)");

  private final Sandbox sandbox;
  private final Journal journal;
  private final List<String> absentPacks;
  private final Map<PackFile, String> doubtedFiles = new HashMap<>();
  private Optional<String> eventDoubt = Optional.empty();
  private Optional<String> gaps = Optional.empty();

  /**
   * Set when start-up failed, after which anything that a script should have made may be missing.
   */
  private Optional<String> brokenStart = Optional.empty();

  /** The absent packs are those that are required, and neither supplied nor stood in for. */
  public FaultAttribution(Sandbox sandbox, Journal journal, List<String> absentPacks) {

    this.sandbox = sandbox;
    this.journal = journal;
    this.absentPacks = absentPacks;
  }

  /** Reports something that is left undone, and whose absence a script is unlikely to notice. */
  public void skipped(String what) {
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

  /** Reports that a script was given a made-up answer, which may be why it throws next. */
  public void guessed(String what) {
    skipped(what);
    eventDoubt = Optional.of(what + " is not modelled");
  }

  /** Reports that a script was given an empty answer, which may make it throw in a later event. */
  public void withheld(String what) {
    skipped(what);
    doubt(what + " is not modelled");
  }

  private void doubt(String reason) {
    eventDoubt = Optional.of(reason);
    sandbox.stack().forEach(place -> doubtedFiles.putIfAbsent(place.file(), reason));
  }

  /** Reports an undefined name as a gap, if an absent pack might define it. */
  public void missing(String what) {
    if (!absentPacks.isEmpty()) {
      skipped(
          "the required pack " + Wording.series(absentPacks, "and") + " (supply it with --with)");
      doubt(what + " may come from a required pack that was not supplied");
    }
  }

  /** Excuses every later exception, as the pack was written for a different game. */
  public void doubtAll(String reason) {
    brokenStart = Optional.of(reason);
  }

  /** Excuses later exceptions about missing values, in any script. */
  public void doubtMissingValues(String reason) {
    gaps = Optional.of(reason);
  }

  void startEvent() {
    eventDoubt = Optional.empty();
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
      brokenStart = Optional.of(file.name() + " could not be compiled here");
    }
  }

  void thrown(RhinoException exception, Optional<ScriptObject> script, String during) {
    List<ScriptLine> stack =
        Stream.concat(
                sandbox.programs.place(exception.sourceName(), exception.lineNumber()).stream(),
                Arrays.stream(exception.getScriptStack())
                    .flatMap(
                        each -> sandbox.programs.place(each.fileName, each.lineNumber).stream()))
            .toList();
    Optional<ScriptLine> own = sandbox.programs.firstOfSubject(stack);
    String message = messageOf(exception);
    Optional<String> doubt =
        own.isEmpty()
            ? Optional.of("it is not in the pack's own code")
            : doubtAbout(message, stack, script);
    String told = message + " (in " + during + ").";
    if (doubt.isEmpty()) {
      journal.report(RunFinding.Kind.SCRIPT_EXCEPTION, told, own);
    } else {
      unconfirmed(told, doubt.get(), own.or(() -> stack.stream().findFirst()));
      stack.forEach(
          place -> doubtedFiles.putIfAbsent(place.file(), "an earlier event was cut short here"));
      if (during.matches("startUp.*|the loading of .*")) {
        brokenStart = Optional.of("an exception that may not be the pack's cut its start-up short");
      }
    }
  }

  /** Reports a Java exception as a bug of ours. Only the current event is lost. */
  void failed(RuntimeException bug, String during) {
    unconfirmed(
        "The simulation failed in " + during + " (" + bug + ").",
        "this is a bug in OXP Workbench",
        sandbox.stack().findFirst());
    brokenStart = Optional.of("the simulation failed earlier");
  }

  private void unconfirmed(String told, String reason, Optional<ScriptLine> place) {
    journal.report(
        RunFinding.Kind.UNCONFIRMED_EXCEPTION,
        told + " The game may not throw here: " + reason + ".",
        place);
  }

  private Optional<String> doubtAbout(
      String message, List<ScriptLine> stack, Optional<ScriptObject> script) {
    Optional<String> unknown =
        UNKNOWN_NAME.matcher(message).results().findFirst().map(match -> match.group(1));
    if (ENGINE_GAP.matcher(message).find()
        || (STRICT_ONLY.matcher(message).find() && !CompiledScripts.isStrict(stack.get(0)))) {
      return Optional.of("its JavaScript differs from ours in this");
    } else if (DEBUG_CONSOLE.matcher(message).find()
        && !stack.get(0).text().contains("console.log")) {
      return Optional.of("this exists where the debug console is installed");
    } else if (!absentPacks.isEmpty()
        && (unknown.isPresent() || message.contains("Cannot find function"))) {
      return Optional.of("the name may come from " + Wording.series(absentPacks, "or"));
    } else if (unknown.filter(name -> !sandbox.programs.mayDefine(name)).isPresent()) {
      // Nothing defines it, so that this line throws however it is reached.
      return Optional.empty();
    } else if (eventDoubt.isPresent() || brokenStart.isPresent()) {
      return eventDoubt.or(() -> brokenStart);
    }
    Optional<String> function =
        UNKNOWN_FUNCTION.matcher(message).results().findFirst().map(match -> match.group(1));
    return MISSING_VALUE.matcher(message).find()
            || unknown.or(() -> function).filter(sandbox.programs::mayDefine).isPresent()
        ? script
            .flatMap(running -> running.doubt)
            .or(() -> gaps)
            .or(
                () ->
                    stack.stream()
                        .map(place -> doubtedFiles.get(place.file()))
                        .filter(Objects::nonNull)
                        .findFirst())
        : Optional.empty();
  }

  public static String messageOf(RhinoException exception) {
    return CharMatcher.is('.')
        .trimTrailingFrom(
            exception
                .details()
                .replaceAll("org\\.mozilla\\.javascript\\.[\\w.$]+@\\p{XDigit}+", "an object"));
  }
}
