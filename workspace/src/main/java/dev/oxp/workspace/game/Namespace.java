package dev.oxp.workspace.game;

import java.util.List;

/** The kinds of thing that a plist can name. */
public enum Namespace {
  SHIP("ship", ""),
  ROLE("role", ""),
  CHARACTER("character", ""),
  EQUIPMENT("equipment", ""),
  /** Equipment, whose key may be written without its EQ_. */
  WEAPON("weapon", ""),
  COMMODITY("commodity", ""),
  EXPLOSION("explosion", ""),
  DESCRIPTION("description", ""),
  MISSIONTEXT("mission text", ""),
  EFFECT("visual effect", ""),
  /** A key of customsounds.plist, with its brackets. */
  CUSTOM_SOUND("custom sound", ""),
  IMAGE("image", "Images"),
  MUSIC("music", "Music"),
  SOUND("sound", "Sounds"),
  MODEL("model", "Models"),
  TEXTURE("texture", "Textures"),
  SHADER("shader", "Shaders"),
  SCRIPT("script", "Scripts"),
  SCENARIO("saved game", "Scenarios"),
  AI("AI", "AIs"),
  CONFIG("file", "Config");

  private final String noun;
  private final String folder;

  Namespace(String noun, String folder) {
    this.noun = noun;
    this.folder = folder;
  }

  public String noun() {
    return noun;
  }

  public String withArticle() {
    return switch (this) {
      case EQUIPMENT -> "a piece of equipment";
      case AI, EXPLOSION, IMAGE -> "an " + noun;
      default -> "a " + noun;
    };
  }

  public boolean isFile() {
    return !folder.isEmpty();
  }

  /** Where the game looks for such a file, before it tries the pack's root. */
  public String folder() {
    return folder;
  }

  /** What the game tries for a name, in order. */
  public List<String> spellings(String name) {
    return switch (this) {
      case WEAPON -> List.of(name, "EQ_" + name);
      case SHADER ->
          List.of(name, name + ".vertex", name + ".vert", name + ".fragment", name + ".frag");
      case AI ->
          name.endsWith(".plist") || name.endsWith(".js")
              ? List.of(name)
              : List.of(name + ".js", name + ".plist");
      default -> List.of(name);
    };
  }
}
