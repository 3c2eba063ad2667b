package dev.oxp.api;

import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Source;
import dev.oxp.validators.rule.Diagnostic;
import java.nio.file.Path;
import java.util.Optional;

/**
 * One finding of a check. Lines and columns count from 1, and the end is exclusive. It is a class
 * and not a record so that a later release can add to it.
 */
public final class PackFinding {
  /** How sure a finding is, and how bad. */
  public enum Level {
    /** The game will reject, drop or throw. */
    ERROR,
    /** It loads, but almost surely not as meant. */
    WARNING,
    /** Advice, or something that cannot be known. */
    INFO
  }

  private final String rule;
  private final Level severity;
  private final String message;
  private final Path pack;
  private final Optional<String> file;
  private final Source.Position start;
  private final Source.Position end;
  private final Optional<String> suggestion;

  /** It keeps nothing of the diagnostic's pack, which holds every parsed file. */
  PackFinding(Diagnostic found) {
    rule = found.rule();
    severity = Level.valueOf(found.severity().name());
    message = found.message();
    pack = found.pack().location();
    file = found.file().map(each -> found.pack().wrapper() + each.path());
    start = found.start();
    end = found.end();
    suggestion = found.fix().map(Fix::title);
  }

  public String rule() {
    return rule;
  }

  public Level severity() {
    return severity;
  }

  public String message() {
    return message;
  }

  /** The absolute path of the pack's folder or archive, or of a file that is in no pack. */
  public Path pack() {
    return pack;
  }

  /** The file's path in the pack, with forward slashes; empty for the pack as a whole. */
  public Optional<String> file() {
    return file;
  }

  public int line() {
    return start.line();
  }

  public int column() {
    return start.column();
  }

  public int endLine() {
    return end.line();
  }

  public int endColumn() {
    return end.column();
  }

  /** What the fix would do, if there is one. */
  public Optional<String> suggestion() {
    return suggestion;
  }

  @Override
  public String toString() {
    return "%s:%s:%s: %s %s: %s"
        .formatted(file.orElse(pack.toString()), line(), column(), severity, rule, message);
  }
}
