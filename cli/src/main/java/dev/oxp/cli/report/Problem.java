package dev.oxp.cli.report;

import dev.oxp.cli.options.PathNames;
import dev.oxp.dsl.syntax.Fault;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.validators.rule.Diagnostic;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** A diagnostic as it is printed, with the user's name for its file. It holds no workspace. */
public record Problem(
    String rule,
    Severity severity,
    String message,
    String file,
    Source source,
    Span span,
    Optional<Fix> fix) {
  public static Problem of(Diagnostic d, String file) {
    return new Problem(d.rule(), d.severity(), d.message(), file, d.source(), d.span(), d.fix());
  }

  public static Problem of(Fault f, Source source, String file) {
    return new Problem(
        f.kind().ruleName(), f.severity(), f.message(), file, source, f.span(), f.fix());
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** Whether the other differs at most in how it is graded. */
  public boolean isSameFinding(Problem other) {
    return rule.equals(other.rule) && file.equals(other.file) && span.equals(other.span);
  }

  /** Whether it is at least this severe. */
  public boolean reaches(Severity level) {
    return severity.compareTo(level) <= 0;
  }

  /**
   * The file as CI services can find it: without a leading "./", and never a folder. A finding
   * about a whole pack is put on its manifest, or else on its first file.
   */
  String plainFile() {
    String name =
        new File(file).isDirectory()
            ? fileIn(Path.of(file)).map(PathNames::shown).orElse(file)
            : file;
    return name.replaceFirst("^(\\./)+(?=.)", "");
  }

  private static Optional<Path> fileIn(Path folder) {
    try (Stream<Path> all = Files.walk(folder, 2, FileVisitOption.FOLLOW_LINKS)) {
      return Stream.concat(
              Stream.of("manifest.plist", "requires.plist").map(folder::resolve),
              all.filter(each -> !("/" + PathNames.shown(folder.relativize(each))).contains("/."))
                  .sorted())
          .filter(Files::isRegularFile)
          .findFirst();
    } catch (IOException | UncheckedIOException unreadable) {
      return Optional.empty();
    }
  }

  String place() {
    return plainFile() + ":" + start().line() + ":" + start().column();
  }

  Source.Position end() {
    return source.position(span.end());
  }

  Source.Position start() {
    return source.position(span.start());
  }
}
