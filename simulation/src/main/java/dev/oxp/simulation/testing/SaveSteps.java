package dev.oxp.simulation.testing;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.Session;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.play.PlayerActions;
import dev.oxp.simulation.saves.InvalidSaveException;
import dev.oxp.simulation.saves.SaveFile;
import dev.oxp.simulation.saves.WrittenSave;
import dev.oxp.simulation.world.SavedGame;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.SavedGameFiles;
import dev.oxp.workspace.schema.GameData;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mozilla.javascript.NativeObject;

/**
 * A test's {@code game.save} and {@code game.load}. Neither touches the disk by a script's name: a
 * save is kept here, and a file is looked up in the listing of the pack's Tests folder.
 */
final class SaveSteps {
  private static final int MOST_SAVES = 100;
  private static final String FOLDER = Layout.TESTS + "/";

  private final TestCase test;
  private final List<WrittenSave> saves = new ArrayList<>();

  SaveSteps(TestCase test) {
    this.test = test;
  }

  List<WrittenSave> saves() {
    return List.copyOf(saves);
  }

  GameData save(Session session, Args args) {
    PlayerActions.require(saves.size() < MOST_SAVES, "A test may save " + MOST_SAVES + " times");
    if (args.has(0) && (!(args.raw(0) instanceof CharSequence) || args.string(0).isBlank())) {
      throw args.refuse(0, "a name for the saved game");
    }
    WrittenSave save =
        keep(
            session, new PlayerActions(session).save(), args.optionalString(0).orElse(test.name()));
    return GameData.with("name", save.name()).and("text", save.text());
  }

  /** Docking could move the story on, so a player in flight is saved as if at the main station. */
  void saveAsItIs(Session session) {
    keep(session, SavedGame.of(session.world()), test.name());
  }

  private WrittenSave keep(Session session, SavedGame game, String name) {
    WrittenSave save = WrittenSave.of(session.world(), game, name);
    session.sandbox().spend(save.text().length());
    saves.add(save);
    for (String part : save.leftOut()) {
      session
          .journal()
          .report(RunFinding.Kind.NOT_MODELLED, "Not saved: " + part + ".", Optional.empty());
    }
    return save;
  }

  void load(Session session, Args args) {
    boolean isFile = !(args.raw(0) instanceof NativeObject);
    String name = isFile ? args.string(0) : args.field(0, "name").string(0);
    try {
      SaveFile file =
          isFile ? SaveFile.read(find(args)) : SaveFile.of(args.field(0, "text").string(0));
      SaveFile.Opened opened = file.open(session.world().content.workspace);
      opened.game().commander().hasFile = true;
      session.journal().step("load " + name);
      session.load(opened);
    } catch (InvalidSaveException invalid) {
      throw Js.error(
          "game.load cannot open "
              + Wording.code(name)
              + ": "
              + invalid.getMessage()
              + (invalid.needsAbsentPack()
                  ? ". Give the pack with --with, or under `with` in oxp.json"
                  : ""));
    }
    new PlayerActions(session).settle();
  }

  private PackFile find(Args args) {
    String name =
        args.string(0).replace('\\', '/').replaceFirst("^(?i)(\\./)?(" + FOLDER + ")?", "");
    return Stream.of(name, name + SavedGameFiles.EXTENSION)
        .flatMap(path -> test.pack().fileInAnyCase(FOLDER + path).stream())
        .filter(file -> !file.isCode())
        .findFirst()
        .orElseThrow(
            () ->
                Js.error(
                    "game.load finds no saved game "
                        + Wording.code(args.string(0))
                        + " in the pack's Tests folder"
                        + choices()));
  }

  private String choices() {
    List<String> names =
        test.pack().files().stream()
            .map(PackFile::path)
            .filter(
                path ->
                    path.regionMatches(true, 0, FOLDER, 0, FOLDER.length())
                        && Layout.hasExtension(path, SavedGameFiles.EXTENSION))
            .map(path -> path.substring(FOLDER.length()))
            .toList();
    return names.isEmpty() ? "" : ", which has " + Wording.series(names, "and");
  }
}
