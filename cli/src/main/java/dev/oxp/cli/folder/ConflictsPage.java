package dev.oxp.cli.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;

/** The page of {@code oxp conflicts -o}: one file, which loads nothing. */
final class ConflictsPage {
  private ConflictsPage() {}

  static byte[] of(ConflictListing listing) throws IOException {
    PackFolderView folder = listing.folder();
    JsonObject data = new JsonObject();
    data.addProperty("folder", String.valueOf(folder.given.target().getFileName()));
    data.add("packs", new PackListing(folder).json());
    data.add(
        "conflicts",
        listing.json(
            claim -> {
              JsonObject source = new JsonObject();
              source.addProperty("pack", folder.name(claim.pack()));
              source.addProperty("place", folder.place(claim));
              claim
                  .json()
                  .ifPresent(value -> source.addProperty("value", PackFolderView.brief(value)));
              return source;
            }));
    // Gson writes < as an escape, so no text of a pack's can end the element.
    return resource("conflicts.html")
        .replace("/* style */", resource("conflicts.css"))
        .replace("/* script */", resource("conflicts.js"))
        .replace("\"data goes here\"", new Gson().toJson(data))
        .getBytes(UTF_8);
  }

  private static String resource(String name) throws IOException {
    return Resources.toString(Resources.getResource(ConflictsPage.class, name), UTF_8);
  }
}
