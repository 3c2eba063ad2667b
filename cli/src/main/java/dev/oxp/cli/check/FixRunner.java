package dev.oxp.cli.check;

import dev.oxp.cli.report.TextReport;
import dev.oxp.cli.report.UnifiedDiff;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.Analysis;
import dev.oxp.validators.SafeFixes;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.workspace.packs.AtomicFiles;
import dev.oxp.workspace.packs.IoErrors;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.PackReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Makes the safe fixes, or shows them. */
public final class FixRunner {
  public static final String NOT_UNICODE = "it is not saved as UTF-8";

  private FixRunner() {}

  /** Makes the fixes, going on after a failure. Gives whether every file was written. */
  public static boolean apply(CheckTarget subject, PrintWriter err) throws IOException {
    boolean wroteAll = true;
    List<SafeFixes.Change> changes = changes(subject);
    explainTheRest(subject, changes, err);
    for (SafeFixes.Change change : changes) {
      String name = TextReport.printable(subject.nameOf(change.pack(), Optional.of(change.file())));
      try {
        rewrite(change.file(), change.path(), change.text());
        err.println("Fixed " + Wording.count(change.fixes(), "problem") + " in " + name);
      } catch (IOException e) {
        err.println("Could not fix " + name + ": " + IoErrors.of(e) + ".");
        wroteAll = false;
      }
      err.flush();
    }
    return wroteAll;
  }

  /** Says why a file's safe fixes were not made. An archive gets one message. */
  private static void explainTheRest(
      CheckTarget subject, List<SafeFixes.Change> changes, PrintWriter err) {
    Set<String> dealtWith = new HashSet<>();
    changes.forEach(
        change -> dealtWith.add(subject.nameOf(change.pack(), Optional.of(change.file()))));
    for (Diagnostic found : Analysis.of(subject.workspace())) {
      boolean isZipped = found.pack().storage() == Pack.Storage.ARCHIVE;
      String name = subject.nameOf(found.pack(), isZipped ? Optional.empty() : found.file());
      if (SafeFixes.hasOneReading(found) && dealtWith.add(name)) {
        String reason =
            isZipped ? "it is an archive, so unzip it first" : whyLeft(found.file().orElseThrow());
        err.println(TextReport.printable("Left " + name + " as it is: " + reason + "."));
      }
    }
    err.flush();
  }

  private static String whyLeft(PackFile file) {
    if (!file.isUnicode()) {
      return NOT_UNICODE;
    }
    return SafeFixes.unclearFault(file)
        .map(fault -> file.source().line(fault.span().start()))
        .map(line -> "the mistake on line " + line + " has no safe fix, so mend that first")
        .orElse("its fixes would cause a new finding");
  }

  /** Overwrites a file, through any link, unless it has changed since it was read. */
  public static void rewrite(PackFile file, Path path, String text) throws IOException {
    byte[] read = file.encoding().encode(file.source().text());
    if (!Arrays.equals(PackReader.readFile(path), read)) {
      throw new IOException("it has changed since it was read");
    }
    AtomicFiles.write(path.toRealPath(), file.encoding().encode(text));
  }

  private static List<SafeFixes.Change> changes(CheckTarget subject) throws IOException {
    try {
      return SafeFixes.of(subject.workspace());
    } catch (FileSystemException e) {
      throw new IOException(e.getFile() + ": " + IoErrors.of(e) + ".", e);
    }
  }

  /** Prints a unified diff, and returns whether there is anything to fix. */
  public static boolean show(CheckTarget subject, PrintWriter out) throws IOException {
    List<SafeFixes.Change> changes = changes(subject);
    for (SafeFixes.Change change : changes) {
      String name = subject.nameOf(change.pack(), Optional.of(change.file()));
      UnifiedDiff.print(
          UnifiedDiff.of(
              name, Optional.of(change.file().source().text()), Optional.of(change.text())),
          out);
    }
    return !changes.isEmpty();
  }
}
