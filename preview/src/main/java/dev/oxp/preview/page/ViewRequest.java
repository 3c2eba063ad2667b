package dev.oxp.preview.page;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The options with which a view is requested.
 *
 * @param isLive whether an editor is there to answer the page's controls
 * @param mayRun whether the author has asked for the pack's scripts to be run, this once
 * @param input what the page's controls are set to
 * @param held the assets that the page has already
 * @param wording fits a message that names an option to where the view is shown
 */
public record ViewRequest(
    boolean isLive,
    boolean mayRun,
    JsonObject input,
    Set<String> held,
    UnaryOperator<String> wording) {
  public static ViewRequest forFile(boolean mayRun) {
    return forFile(mayRun, UnaryOperator.identity());
  }

  public static ViewRequest forFile(boolean mayRun, UnaryOperator<String> wording) {
    return new ViewRequest(false, mayRun, new JsonObject(), Set.of(), wording);
  }

  public ViewRequest withoutInput() {
    return new ViewRequest(isLive, mayRun, new JsonObject(), held, wording);
  }

  /** A control's value, if it has been set to a string, a number or a boolean. */
  public Optional<String> text(String control) {
    return Optional.ofNullable(input.get(control))
        .filter(JsonElement::isJsonPrimitive)
        .map(JsonElement::getAsString);
  }

  public List<String> texts(String control) {
    return input.get(control) instanceof JsonArray items
        ? items.asList().stream()
            .filter(JsonElement::isJsonPrimitive)
            .map(JsonElement::getAsString)
            .toList()
        : List.of();
  }
}
