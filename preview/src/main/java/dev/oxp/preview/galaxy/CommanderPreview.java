package dev.oxp.preview.galaxy;

import static dev.oxp.preview.page.Tag.tag;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.RuleSet;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.commander.Commander;
import dev.oxp.galaxy.commander.CommanderFile;
import dev.oxp.galaxy.commander.Field;
import dev.oxp.galaxy.market.Markets;
import dev.oxp.galaxy.market.Offer;
import dev.oxp.preview.page.View;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.preview.page.ViewRequest;
import dev.oxp.workspace.commander.CommanderAttributes;
import dev.oxp.workspace.packs.IoErrors;
import dev.oxp.workspace.systems.InvalidInputException;
import dev.oxp.workspace.systems.SystemLookup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A commander file of the 1984 game, as a form tied to the map. The page holds the bytes that it
 * read and those of its draft, so nothing is kept here between requests.
 */
public final class CommanderPreview {
  public static final String KEY = "commander";

  private static final Object SAVING = new Object();

  private record Entry(String name, JsonPrimitive value, String note) {}

  /** What the form shows for some bytes. The prices are in tenths of a credit. */
  private record Draft(
      String bytes,
      boolean isSound,
      List<Entry> entries,
      List<Integer> prices,
      GalaxyDetails details,
      int docked) {}

  private record Data(String file, MapData mapData, Draft draft) {}

  private final SystemLookup lookup = new SystemLookup(seed -> Galaxy.of(seed, RuleSet.CLASSIC));
  private final CommanderAttributes attributes = new CommanderAttributes(lookup);

  private CommanderPreview() {}

  /** Empty unless the file holds a commander. */
  public static Optional<View> view(Path file, ViewRequest ask) {
    return CommanderBytes.at(file).map(saved -> new CommanderPreview().draw(file, saved, ask));
  }

  /** The form for a file as it is now. Each of these three throws with a message for the user. */
  public static JsonObject read(Path file) throws IOException {
    return new CommanderPreview().json(onDisk(file));
  }

  /** The form for a draft with one attribute changed. */
  public static JsonObject edit(String draft, String name, String value) throws IOException {
    CommanderPreview preview = new CommanderPreview();
    CommanderBytes old = parse(draft);
    try {
      return preview.json(
          old.with(preview.attributes.assign(old.commander(), name, value.strip())));
    } catch (InvalidInputException refusal) {
      throw new IOException(refusal.getMessage(), refusal);
    }
  }

  /** Writes a draft, if the file still has the bytes that the page read. */
  public static JsonObject save(Path file, String read, String draft) throws IOException {
    Commander commander = parse(draft).commander();
    synchronized (SAVING) {
      CommanderBytes old = onDisk(file);
      if (!old.hex().equals(read)) {
        throw new IOException(
            "the file has changed on disk since it was read, so it was left alone. Reload shows it"
                + " as it is now.");
      }
      CommanderBytes saved = old.with(commander);
      try {
        CommanderFile.write(file, saved.bytes());
      } catch (IOException e) {
        throw new IOException(IoErrors.of(e) + ".", e);
      }
      return new CommanderPreview().json(saved);
    }
  }

  private static CommanderBytes onDisk(Path file) throws IOException {
    return CommanderBytes.at(file)
        .orElseThrow(() -> new IOException("the file is gone, or no longer holds a commander."));
  }

  private static CommanderBytes parse(String draft) throws IOException {
    return CommanderBytes.parse(draft)
        .orElseThrow(() -> new IOException("the page sent something that is not a commander."));
  }

  private View draw(Path file, CommanderBytes saved, ViewRequest ask) {
    ViewBuilder builder = new ViewBuilder(ask);
    builder.data(
        new Data(
            ask.isLive() ? file.toString() : "",
            MapData.of(lookup.standardGalaxies().toList(), RuleSet.CLASSIC),
            draft(saved)));
    if (ask.isLive()) {
      builder.add(
          tag(
              "div.controls.saving",
              tag("button", "Save").set("id", "save"),
              tag("button", "Reload")
                  .set("id", "reload")
                  .set("title", "Drop the changes, and read the file again"),
              tag("button", "Go to map").set("id", "to-map"),
              tag("span").set("id", "status").set("role", "status")));
    } else {
      builder.note(
          "This page is read-only. To change the commander, preview the file in an editor, or use"
              + " `oxp galaxy cmdr`.");
      if (!saved.isSound()) {
        builder.note("The file's checksum is wrong.");
      }
    }
    builder.add(
        new CommanderForm(attributes, saved.commander()).draw(ask.isLive()),
        tag("h2", "Map"),
        tag(
            "div.split",
            MapFrame.map(ask.isLive()),
            tag("aside", MapFrame.panels()).set("id", "panel")));
    return builder.view(KEY, KEY, "Commander " + file.getFileName());
  }

  private JsonObject json(CommanderBytes saved) {
    return new Gson().toJsonTree(draft(saved)).getAsJsonObject();
  }

  private Draft draft(CommanderBytes saved) {
    Commander commander = saved.commander();
    Galaxy galaxy = lookup.galaxy(commander.galaxy());
    StarSystem docked =
        galaxy.nearest(commander.position().xTenths(), commander.position().yTenths());
    return new Draft(
        saved.hex(),
        saved.isSound(),
        attributes.all().stream()
            .map(one -> new Entry(one.name(), one.get(commander), one.note(commander)))
            .toList(),
        Markets.classic(docked.economy(), (int) commander.get(Field.MARKET_FLUCTUATION)).stream()
            .map(Offer::price)
            .toList(),
        GalaxyDetails.of(galaxy),
        docked.id());
  }
}
