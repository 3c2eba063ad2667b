package dev.oxp.migration.selfcheck;

import com.google.common.base.CharMatcher;
import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.migration.kind.Draft;
import dev.oxp.migration.kind.Migration;
import dev.oxp.simulation.play.RunRecord;
import dev.oxp.simulation.saves.NewGame;
import dev.oxp.validators.Rules;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.PackFile;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A draft, with what is needed to say whether a later one is as good. Each part is found once. */
public final class SelfCheck {
  private static final long SEED = 1;

  private final Draft draft;
  private final Supplier<List<Diagnostic>> errors;
  private @Nullable RunRecord run;

  public SelfCheck(Draft draft) {
    this.draft = draft;
    this.errors =
        Suppliers.memoize(
            () ->
                draft.findings(Rules.ALL).stream()
                    .filter(found -> found.severity() == Severity.ERROR)
                    .toList());
  }

  public Draft draft() {
    return draft;
  }

  /** Why a later draft will not do, by its data alone, which is quick to say. */
  public static Optional<String> objectionToDataOf(Draft before, Draft after, Migration kind) {
    return MergedData.difference(before, after, kind)
        .map(place -> "the game would read " + place + " differently");
  }

  /**
   * Why a later draft will not do, by its data or its errors. It runs none of the pack's scripts.
   */
  public Optional<String> objectionTo(SelfCheck later, Migration kind) {
    return objectionToDataOf(draft, later.draft, kind)
        .or(
            () ->
                firstNew(
                        errors.get(),
                        later.errors.get(),
                        error -> List.of(error.rule(), error.file().map(PackFile::path)))
                    .map(error -> "it would cause an error: " + unended(error.message())));
  }

  /**
   * Why a later draft will not do, by a run of each.
   *
   * @param mayDiffer whether the run need only throw nothing new
   */
  public Optional<String> objectionToRunOf(SelfCheck later, boolean mayDiffer)
      throws InterruptedException {
    RunRecord before = run();
    RunRecord after = later.run();
    Optional<String> thrown =
        firstNew(
                before.exceptions(),
                after.exceptions(),
                error -> List.of(error.kind(), error.place().map(line -> line.file().path())))
            .map(error -> "a run would fail: " + unended(error.message()));
    return thrown.isPresent() || mayDiffer
        ? thrown
        : difference("a screen or message", before.texts(), after.texts())
            .or(() -> difference("a mission variable", before.variables(), after.variables()))
            .or(() -> difference("a ship", before.ships(), after.ships()));
  }

  /** A pack that the game refuses is played all the same, as its author will lift the bar. */
  private RunRecord run() throws InterruptedException {
    if (run == null) {
      Workspace all = draft.workspace();
      Workspace loaded = NewGame.choose(all, List.of(all.target())).workspace();
      run = RunRecord.of(loaded.packs().contains(draft.pack()) ? loaded : all, SEED);
    }
    return run;
  }

  /** Edits move lines and reword messages, so findings are only counted, by a coarser identity. */
  private static <T> Optional<T> firstNew(
      List<T> before, List<T> after, Function<T, Object> identity) {
    Multiset<Object> known = HashMultiset.create(before.stream().map(identity).toList());
    return after.stream().filter(found -> !known.remove(identity.apply(found))).findFirst();
  }

  private static Optional<String> difference(String what, List<String> before, List<String> after) {
    int at = Arrays.mismatch(before.toArray(), after.toArray());
    Function<List<String>, String> shown =
        list -> at < list.size() ? Wording.code(list.get(at)) : "nothing";
    return at < 0
        ? Optional.empty()
        : Optional.of(
            "in a run with the same seed, %s would be %s instead of %s"
                .formatted(what, shown.apply(after), shown.apply(before)));
  }

  private static String unended(String sentence) {
    return CharMatcher.is('.').trimTrailingFrom(sentence);
  }
}
