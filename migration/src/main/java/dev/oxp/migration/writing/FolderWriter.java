package dev.oxp.migration.writing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import dev.oxp.workspace.packs.AtomicFiles;
import dev.oxp.workspace.packs.IoErrors;
import dev.oxp.workspace.packs.PackReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Changes several files of a pack, all or none.
 *
 * <p>The new files and the copies of the old are first written to a hidden folder, and then a plan.
 * Until the plan is there the pack is untouched. After that there is only renaming and deleting,
 * which takes no room, and which the next run finishes if this one cannot.
 */
public final class FolderWriter {
  /** The game, and a build, pass over both folders. */
  public static final String BACKUPS = ".oxp-backup";

  static final String STAGE = ".oxp-migrating";
  private static final String ABSENT = "";

  /** Is told before each change on disk, so that a test can fail there. */
  interface Watcher {
    void beforeWrite() throws IOException;
  }

  /** One file of the plan, with the hashes of its old and new bytes. */
  private record Step(String path, String before, String after) {}

  private final Path pack;
  private final Path stage;
  private final Path plan;
  private final Watcher watcher;

  public FolderWriter(Path pack) {
    this(pack, () -> {});
  }

  FolderWriter(Path pack, Watcher watcher) {
    this.pack = pack;
    this.stage = pack.resolve(STAGE);
    this.plan = stage.resolve("plan.json");
    this.watcher = watcher;
  }

  /** Whether an earlier migration was stopped among its renamings. */
  public boolean isUnfinished() {
    return Files.isDirectory(stage, NOFOLLOW_LINKS) && Files.isRegularFile(plan, NOFOLLOW_LINKS);
  }

  /** Gives the folder with the copies of the old files; there is none in a clean git tree. */
  public Optional<Path> write(List<ChangedFile> files) throws IOException {
    if (isUnfinished()) {
      throw new IOException("another migration of it is not finished");
    }
    discardStage();
    if (files.isEmpty()) {
      return Optional.empty();
    }
    for (ChangedFile file : files) {
      requireWritable(file);
    }
    Optional<Path> backup =
        files.stream().anyMatch(file -> file.before().isPresent()) && !GitTree.isClean(pack)
            ? Optional.of(nextBackup())
            : Optional.empty();
    AtomicFiles.beforeExit(
        () -> {
          try {
            stage(files, backup.isPresent());
          } catch (IOException e) {
            discardStage();
            throw e;
          }
          finish();
        });
    return backup;
  }

  /** A failure in words, with the state that it has left the pack in. */
  public String explain(IOException failure) {
    return IoErrors.of(failure)
        + (isUnfinished() ? ". Migrate again to finish what was begun." : ". Nothing was changed.");
  }

  /** Carries out the plan, of which any part may have been carried out already. */
  public void finish() throws IOException {
    List<Step> steps = readPlan();
    for (int i = 0; i < steps.size(); i++) {
      requireAsPlanned(steps.get(i), staged(i));
    }
    if (Files.isDirectory(stage.resolve("old"), NOFOLLOW_LINKS)) {
      Path backup = nextBackup();
      watcher.beforeWrite();
      Files.createDirectories(backup.getParent());
      watcher.beforeWrite();
      Files.move(stage.resolve("old"), backup, ATOMIC_MOVE);
    }
    for (int i = 0; i < steps.size(); i++) {
      Path file = place(steps.get(i).path);
      watcher.beforeWrite();
      if (steps.get(i).after.equals(ABSENT)) {
        Files.deleteIfExists(pack.resolve(steps.get(i).path));
      } else if (!hashOf(file).equals(steps.get(i).after)) {
        MoreFiles.createParentDirectories(file);
        Files.move(staged(i), file, ATOMIC_MOVE);
      }
    }
    watcher.beforeWrite();
    Files.delete(plan);
    watcher.beforeWrite();
    discardStage();
  }

  private void stage(List<ChangedFile> files, boolean keepsCopies) throws IOException {
    watcher.beforeWrite();
    Files.createDirectory(stage);
    List<Step> steps = new ArrayList<>();
    for (ChangedFile file : files) {
      Path staged = staged(steps.size());
      steps.add(new Step(file.path(), hashOf(file.before()), hashOf(file.after())));
      if (keepsCopies && file.before().isPresent()) {
        put(stage.resolve("old").resolve(file.path()), file.before().get());
      }
      if (file.after().isPresent()) {
        if (file.before().isPresent()) {
          // The new file takes its rights from the one that it replaces.
          Files.copy(place(file.path()), staged, StandardCopyOption.COPY_ATTRIBUTES);
        }
        put(staged, file.after().get());
      }
    }
    put(plan, new Gson().toJson(steps).getBytes(UTF_8));
  }

  private void put(Path file, byte[] bytes) throws IOException {
    watcher.beforeWrite();
    MoreFiles.createParentDirectories(file);
    AtomicFiles.write(file, bytes);
  }

  private Path staged(int index) {
    return stage.resolve(index + ".new");
  }

  private void discardStage() throws IOException {
    if (Files.exists(stage, NOFOLLOW_LINKS)) {
      MoreFiles.deleteRecursively(stage, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  /** An earlier migration's copies are never replaced. */
  private Path nextBackup() throws IOException {
    Path backups = place(BACKUPS);
    if (Files.exists(backups) && !Files.isDirectory(backups)) {
      throw new IOException(BACKUPS + " is not a folder");
    }
    int number = 1;
    while (Files.exists(backups.resolve(String.valueOf(number)), NOFOLLOW_LINKS)) {
      number++;
    }
    return pack.resolve(BACKUPS).resolve(String.valueOf(number));
  }

  private void requireWritable(ChangedFile file) throws IOException {
    Path path = place(file.path());
    if (!hashOf(path).equals(hashOf(file.before()))) {
      throw new IOException(file.path() + " has changed since it was read, or is not saved");
    }
    if (!Files.isWritable(nearest(path)) || !Files.isWritable(nearest(path.getParent()))) {
      throw new IOException(file.path() + " is read-only");
    }
    if (!Files.isDirectory(nearest(path.getParent()))) {
      throw new IOException("a file is in the way of the folder for " + file.path());
    }
  }

  private void requireAsPlanned(Step step, Path staged) throws IOException {
    String now = hashOf(place(step.path));
    if (!now.equals(step.after)
        && !(now.equals(step.before) && hashOf(staged).equals(step.after))) {
      throw new IOException(
          "%s has changed since a migration of the pack was stopped. Undo that change, or delete the folder %s to give up what was still to do"
              .formatted(step.path, STAGE));
    }
  }

  private List<Step> readPlan() throws IOException {
    try {
      Step[] steps = new Gson().fromJson(Files.readString(plan), Step[].class);
      if (steps != null
          && Stream.of(steps)
              .allMatch(
                  step ->
                      step != null
                          && step.path != null
                          && step.before != null
                          && step.after != null)) {
        return List.of(steps);
      }
    } catch (JsonParseException damaged) {
      // It is reported like a plan that lacks something.
    }
    throw new IOException(
        "the plan of an earlier migration is damaged. Delete the folder " + STAGE);
  }

  /** Where a file is or would be, through any links. A pack's names never lead outside it. */
  private Path place(String path) throws IOException {
    try {
      Path file = pack.resolve(path).normalize();
      Path existing = nearest(file);
      PackReader.requireInside(pack, existing);
      return existing.toRealPath().resolve(existing.relativize(file));
    } catch (IOException | InvalidPathException e) {
      throw new IOException(path + " is not a place in the pack", e);
    }
  }

  private static Path nearest(@Nullable Path path) throws IOException {
    if (path == null) {
      throw new IOException("there is no such drive");
    }
    return Files.exists(path, NOFOLLOW_LINKS) ? path : nearest(path.getParent());
  }

  private static String hashOf(Path file) throws IOException {
    if (!Files.exists(file, NOFOLLOW_LINKS)) {
      return ABSENT;
    }
    return Files.isRegularFile(file, NOFOLLOW_LINKS)
        ? hashOf(Optional.of(PackReader.readFile(file)))
        : "not a file";
  }

  private static String hashOf(Optional<byte[]> bytes) {
    return bytes.map(all -> Hashing.sha256().hashBytes(all).toString()).orElse(ABSENT);
  }
}
