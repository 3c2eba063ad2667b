package dev.oxp.validators;

import com.google.common.base.Suppliers;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.validators.packs.InternalFault;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Finding;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.validators.settings.FindingFilter;
import dev.oxp.validators.settings.InvalidSetting;
import dev.oxp.validators.syntax.SyntaxRule;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.ReadTracker;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.WorldScripts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs the rules over a workspace. The command line and the editors both come through here. */
public final class Analysis {
  private static final Comparator<Diagnostic> IN_READING_ORDER =
      Comparator.<Diagnostic, String>comparing(d -> d.file().map(PackFile::path).orElse(""))
          .thenComparingInt(d -> d.span().start())
          .thenComparing(Diagnostic::rule)
          .thenComparing(Diagnostic::message);

  /** With more packs, results are cached by file alone, since by rule they would fill the heap. */
  private static final int MOST_PACKS_BY_RULE = 30;

  /** In characters. One such script takes longer than all the other files together. */
  private static final int LONG_SCRIPT = 40_000;

  private record ByPack(Map<Pack, Supplier<List<Diagnostic>>> found) {}

  /** The cache key for running one rule, or all of them, on one file or pack. */
  private record CacheKey(Object rules, Path pack, Optional<String> file) {}

  /** A cached finding. It holds no pack, so that it can outlive its snapshot. */
  private record Found(Rule rule, Finding finding) {
    Diagnostic in(Pack pack) {
      return new Diagnostic(
          rule.name(),
          finding.severity(),
          finding.message(),
          pack,
          finding.file(),
          finding.span(),
          finding.offeredFix());
    }
  }

  private final List<Rule> rules;
  private final Workspace workspace;
  private final Pack pack;

  private Analysis(List<Rule> rules, Workspace workspace, Pack pack) {
    this.rules = rules;
    this.workspace = workspace.around(pack);
    this.pack = pack;
  }

  /** The diagnostics of one of the workspace's own packs, worked out once for the snapshot. */
  public static List<Diagnostic> of(Workspace workspace, Pack pack) {
    return workspace
        .local(ByPack.class, unused -> new ByPack(new ConcurrentHashMap<>()))
        .found
        .computeIfAbsent(
            pack,
            unused ->
                Suppliers.memoize(() -> new Analysis(Rules.ALL, workspace, pack).run().toList()))
        .get();
  }

  /** The diagnostics of what was opened, in a stable order. */
  public static List<Diagnostic> of(Workspace workspace) {
    return of(workspace, Rules.ALL);
  }

  /** Also calls {@code finished} for each pack as it is done, from any thread. */
  public static List<Diagnostic> of(Workspace workspace, Consumer<Pack> finished) {
    return of(workspace, Rules.ALL, finished);
  }

  /** What some rules find in a pack, whatever its comments and settings would hide. */
  public static List<Diagnostic> unfiltered(Workspace workspace, Pack pack, List<Rule> rules) {
    return new Analysis(rules, workspace, pack).find().stream().sorted(IN_READING_ORDER).toList();
  }

  static List<Diagnostic> of(Workspace workspace, List<Rule> rules) {
    return of(workspace, rules, unused -> {});
  }

  private static List<Diagnostic> of(
      Workspace workspace, List<Rule> rules, Consumer<Pack> finished) {
    Stream<Diagnostic> inPacks =
        workspace.subjects().parallelStream()
            .flatMap(
                pack -> {
                  Stream<Diagnostic> found = new Analysis(rules, workspace, pack).run();
                  finished.accept(pack);
                  return found;
                });
    List<Rule> ofSettings = rules.stream().filter(InvalidSetting.class::isInstance).toList();
    return Stream.concat(
            workspace.folderSettings().stream()
                .flatMap(file -> new Analysis(ofSettings, workspace, file).run()),
            inPacks)
        .toList();
  }

  private List<Diagnostic> find() {
    List<PackFile> files =
        pack.files().stream()
            .filter(file -> isAskedFor(Optional.of(file)) && isChecked(file))
            .toList();
    parse(files);
    List<Diagnostic> found = new ArrayList<>(apply(Optional.empty()));
    found.removeIf(diagnostic -> !isAskedFor(diagnostic.file()));
    found.addAll(files.parallelStream().flatMap(this::check).toList());
    return found;
  }

  private Stream<Diagnostic> run() {
    List<Diagnostic> found = find();
    List<PackFile> withComments =
        pack.files().stream()
            .filter(
                file ->
                    isAskedFor(Optional.of(file))
                        && (isChecked(file) || file.isShader() || file.isModel()))
            .toList();
    return FindingFilter.apply(pack, workspace.settings(pack), withComments, found, Rules.names())
        .distinct()
        .sorted(IN_READING_ORDER);
  }

  /**
   * Rules share what is worked out from all files, so the first to ask would parse them one by one
   * while the others wait. Scripts go first: at a cold start, the plist grammar is still loading.
   */
  private static void parse(List<PackFile> files) {
    files.stream().filter(PackFile::isScript).toList().parallelStream().forEach(Script::of);
    files.parallelStream().forEach(PackFile::plist);
  }

  private Stream<Diagnostic> check(PackFile file) {
    List<Diagnostic> found = apply(Optional.of(file));
    Optional<String> doubt = found.isEmpty() ? Optional.empty() : whyUnread(file);
    return doubt.isEmpty()
        ? found.stream()
        : found.stream()
            .filter(d -> d.severity() == Severity.ERROR)
            .map(d -> d.as(Severity.WARNING, d.message() + " (" + doubt.get() + ")"));
  }

  private static void checkWith(Rule rule, FileCheck check) {
    rule.checkFile(check);
    if (check.file().isScript()) {
      rule.checkScript(ScriptCheck.of(check));
    }
  }

  /** After an edit, only the rules that read what changed are run again. */
  private List<Diagnostic> apply(Optional<PackFile> file) {
    CacheKey key = new CacheKey(rules, pack.location(), file.map(PackFile::path));
    List<Found> all = workspace.recalled(key, () -> applyEach(file));
    List<Span> explained =
        all.stream()
            .filter(found -> !found.rule.isFallback())
            .map(found -> found.finding.span())
            .toList();
    return all.stream()
        .filter(
            found ->
                !found.rule.isFallback()
                    || explained.stream().noneMatch(found.finding.span()::contains))
        .map(found -> found.in(pack))
        .toList();
  }

  private List<Found> applyEach(Optional<PackFile> file) {
    if (file.filter(Analysis::isLongScript).isPresent()) {
      return onEveryCore(file);
    }
    List<Found> all = new ArrayList<>(0);
    for (Rule rule : rules) {
      all.addAll(recall(rule, file));
    }
    return all;
  }

  private List<Found> recall(Rule rule, Optional<PackFile> file) {
    return workspace.subjects().size() > MOST_PACKS_BY_RULE
        ? apply(rule, file)
        : workspace.recalled(
            new CacheKey(rule, pack.location(), file.map(PackFile::path)), () -> apply(rule, file));
  }

  private static boolean isLongScript(PackFile file) {
    return file.isScript() && file.text().length() > LONG_SCRIPT;
  }

  /** What is read on other threads is put down to the work of this one. */
  private List<Found> onEveryCore(Optional<PackFile> file) {
    record Done(ReadTracker reads, List<Found> found) {}
    List<Done> done =
        rules.parallelStream()
            .map(
                rule -> {
                  ReadTracker reads = new ReadTracker();
                  return new Done(reads, reads.during(() -> recall(rule, file)));
                })
            .toList();
    done.forEach(each -> each.reads.addToCurrent());
    return done.stream().flatMap(each -> each.found.stream()).toList();
  }

  /** A rule that throws costs one diagnostic, never the run. */
  private List<Found> apply(Rule rule, Optional<PackFile> file) {
    PackCheck check = new PackCheck(workspace, pack);
    try {
      if (file.isEmpty()) {
        rule.checkPack(check);
      } else {
        checkWith(rule, new FileCheck(check, file.get()));
      }
    } catch (RuntimeException | StackOverflowError bug) {
      file.ifPresent(ReadTracker::note);
      return List.of(
          new Found(
              new InternalFault(),
              check.report(file, Severity.WARNING, Span.START, InternalFault.message(rule, bug))));
    }
    if (check.findings().isEmpty()) {
      return List.of();
    }
    List<Found> found = new ArrayList<>();
    for (Finding finding : check.findings()) {
      finding.file().ifPresent(ReadTracker::note);
      if (rule instanceof SyntaxRule
          || file.isEmpty()
          || !file.get().plist().isGuess(finding.span())) {
        found.add(new Found(rule, finding));
      }
    }
    return List.copyOf(found);
  }

  /** Where one file or folder of a pack was opened, only that is reported on. */
  private boolean isAskedFor(Optional<PackFile> file) {
    return pack.location().startsWith(workspace.target())
        || file.flatMap(pack::onDisk)
            .filter(path -> path.startsWith(workspace.target()))
            .isPresent();
  }

  private boolean isNamed(PackFile file) {
    return pack.onDisk(file).equals(Optional.of(workspace.target()));
  }

  private boolean isChecked(PackFile file) {
    if (file.isMission()) {
      return MissionFiles.counts(file) || isNamed(file);
    }
    return (file.isPlist() || file.isScript()) && (file.isInReach() || isNamed(file));
  }

  /** Why the game may never open a file. A fault in such a file is not an error. */
  private Optional<String> whyUnread(PackFile file) {
    if (file.is("requires.plist") && pack.storage() == Pack.Storage.ARCHIVE) {
      return Optional.of("The game does not read requires.plist in an OXZ.");
    }
    boolean read =
        file.known().isPresent()
            || file.folder().equals(Optional.of("AIs"))
            || file.isAi()
            || file.isMission()
            || WorldScripts.candidates(pack).contains(file)
            || Facts.find(Facts.Table.FILES, file.path(), Facts.NEWEST).isPresent()
            || isNamed(file)
            || workspace.mentions(file.name(), other -> !other.equals(file));
    return read
        ? Optional.empty()
        : Optional.of("Nothing names this file, so the game may never read it.");
  }
}
