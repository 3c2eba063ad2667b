package dev.oxp.workspace.api;

import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.tables.JsonFields;
import java.util.List;
import java.util.Optional;

/** A property, method, global or event handler. docs/script-api.md describes the fields. */
public record ApiMember(String name, JsonFields fields) {
  /** One parameter: {@code name: type}, {@code name?: type} or {@code ...name: type}. */
  public record Parameter(String name, String type, boolean optional, boolean repeats) {
    static Parameter parse(String text) {
      int colon = text.indexOf(':');
      boolean repeats = text.startsWith("...");
      boolean isMarked = text.charAt(colon - 1) == '?';
      return new Parameter(
          text.substring(repeats ? 3 : 0, isMarked ? colon - 1 : colon),
          text.substring(colon + 1).strip(),
          repeats || isMarked,
          repeats);
    }
  }

  public String doc() {
    return fields.string("doc").orElse("");
  }

  public boolean isMethod() {
    return fields.json().has("params");
  }

  public List<Parameter> parameters() {
    return fields.strings("params").stream().map(Parameter::parse).toList();
  }

  /** A property's type, or what a method returns. */
  public String type() {
    return fields.string(isMethod() ? "returns" : "type").orElse("any");
  }

  /** What may be assigned to a property. */
  public String accepts() {
    return fields.string("accepts").orElse(type());
  }

  public boolean isReadOnly() {
    return fields.flag("readOnly");
  }

  public Optional<Version> since() {
    return fields.string("since").map(Version::of);
  }

  /** What to do instead, if a release lacks it because it was taken out. */
  public Optional<String> removedIn(Version release) {
    return fields
        .string("removed")
        .or(
            () ->
                fields
                    .string("until")
                    .filter(last -> release.isAfter(Version.of(last)))
                    .map(last -> "Oolite had it until " + last + "."));
  }

  public Optional<String> deprecated() {
    return fields.string("deprecated");
  }

  public Optional<String> replacement() {
    return fields.string("replacement");
  }
}
