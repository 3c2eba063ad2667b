package dev.oxp.preview.page;

import static dev.oxp.preview.page.Tag.tag;

import com.google.common.hash.Hashing;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.oxp.ide.Location;
import dev.oxp.workspace.packs.Limits;
import dev.oxp.workspace.packs.PackFile;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects one view's markup, notes, data, assets and links to the source. */
public final class ViewBuilder {
  private static final Gson GSON = new Gson();

  private record Digest(String id) {}

  private final ViewRequest ask;
  private final Tag body = tag("div.view");
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Location> sources = new ArrayList<>();
  private final Map<String, Optional<String>> assets = new LinkedHashMap<>();
  private JsonElement data = new JsonObject();

  public ViewBuilder(ViewRequest ask) {
    this.ask = ask;
  }

  public ViewRequest ask() {
    return ask;
  }

  /** Takes what {@link Tag#add} does. */
  public void add(Object... parts) {
    body.add(parts);
  }

  /** Says, above the view, what is missing from it. Backquotes mark code. */
  public void note(String sentence) {
    notes.add(worded(sentence));
  }

  /** A message of ours, for where the view is shown. A pack's own text is never passed to this. */
  public String worded(String message) {
    return ask.wording().apply(message);
  }

  /** Gives the view's script what it draws from. */
  public void data(Object value) {
    data = GSON.toJsonTree(value);
  }

  /**
   * Links an element to its source text, and highlights it when the cursor is there. A page saved
   * to a file shows the line number instead.
   */
  public Tag link(Tag element, Location location) {
    element.set("data-source", source(location));
    return ask.isLive() ? element.set("tabindex", 0).set("role", "link") : element;
  }

  /** Registers a source location and returns its number, for elements made in the browser. */
  public int source(Location location) {
    sources.add(location);
    return sources.size() - 1;
  }

  /** A button that sets a control to a value, and has the view drawn again. */
  public static Tag button(String control, Object value, Object... label) {
    return tag("button", label).set("data-input", control).set("data-value", GSON.toJson(value));
  }

  /**
   * Sends a file's bytes along, unless the page has them, and returns the script's name for them.
   */
  public String asset(PackFile file) {
    String id =
        file.derived(
                Digest.class,
                unused ->
                    new Digest(Hashing.farmHashFingerprint64().hashBytes(bytes(file)).toString()))
            .id();
    return asset(id, () -> bytes(file));
  }

  /** The same for bytes that are made here, under a name that changes whenever they do. */
  public String asset(String id, Supplier<byte[]> bytes) {
    assets.computeIfAbsent(
        id,
        unused ->
            ask.held().contains(id)
                ? Optional.empty()
                : Optional.of(Base64.getEncoder().encodeToString(bytes.get())));
    return id;
  }

  /** A picture that the limit cuts short fails to decode, which the page reports. */
  private static byte[] bytes(PackFile file) {
    return file.head(Limits.LARGEST_FILE);
  }

  public View view(String kind, String key, String title) {
    return new View(
        kind,
        key,
        title,
        body.html(),
        List.copyOf(notes),
        List.copyOf(sources),
        data,
        assets,
        List.of(),
        false);
  }
}
