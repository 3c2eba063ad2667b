package dev.oxp.workspace.merging;

import java.util.Optional;
import java.util.stream.Stream;

/** A kind of thing that several packs can give under one name, and how the game merges them. */
public enum ContentKind {
  FILE("file"),
  WORLD_SCRIPT("world-script"),
  SHIP("ship", "shipdata.plist", Merge.BY_ENTRY),
  SHIP_OVERRIDE("ship-override", "shipdata-overrides.plist", Merge.DEEP),
  SHIPYARD("shipyard", "shipyard.plist", Merge.BY_ENTRY),
  SHIPYARD_OVERRIDE("shipyard-override", "shipyard-overrides.plist", Merge.DEEP),
  EQUIPMENT("equipment", "equipment.plist", Merge.BY_ENTRY),
  EQUIPMENT_OVERRIDE("equipment-override", "equipment-overrides.plist", Merge.DEEP),
  SYSTEM("system", "planetinfo.plist", Merge.BY_KEY),
  TEXT("text", "descriptions.plist", Merge.BY_ENTRY),
  MISSION_TEXT("mission-text", "missiontext.plist", Merge.BY_ENTRY),
  CHARACTER("character", "characters.plist", Merge.BY_ENTRY),
  COMMODITY("commodity", "trade-goods.plist", Merge.DEEP),
  EFFECT("effect", "effectdata.plist", Merge.BY_ENTRY),
  EXPLOSION("explosion", "explosions.plist", Merge.BY_ENTRY),
  SOUND("sound", "customsounds.plist", Merge.BY_ENTRY),
  BACKGROUND("background", "screenbackgrounds.plist", Merge.BY_ENTRY),
  GUI_SETTING("gui-setting", "gui-settings.plist", Merge.BY_ENTRY),
  CROSSHAIRS("crosshairs", "crosshairs.plist", Merge.BY_ENTRY),
  AUTO_AI("auto-ai", "autoAImap.plist", Merge.BY_ENTRY),
  GLOBAL("global"),
  MISSION_VARIABLE("mission-variable");

  enum Merge {
    /** A later entry replaces an earlier one whole. */
    BY_ENTRY,
    /** A later key of an entry replaces that key. */
    BY_KEY,
    /** Lists add up and dictionaries merge, at any depth. */
    DEEP
  }

  private final String label;
  final String plist;
  final Merge merge;

  ContentKind(String label) {
    this(label, "", Merge.BY_ENTRY);
  }

  ContentKind(String label, String plist, Merge merge) {
    this.label = label;
    this.plist = plist;
    this.merge = merge;
  }

  /** Its name on the command line and in reports. */
  public String label() {
    return label;
  }

  static Stream<ContentKind> ofPlists() {
    return Stream.of(values()).filter(kind -> !kind.plist.isEmpty());
  }

  /** The kind that changes single keys of this one, after all its entries are merged. */
  Optional<ContentKind> overrides() {
    return switch (this) {
      case SHIP -> Optional.of(SHIP_OVERRIDE);
      case SHIPYARD -> Optional.of(SHIPYARD_OVERRIDE);
      case EQUIPMENT -> Optional.of(EQUIPMENT_OVERRIDE);
      default -> Optional.empty();
    };
  }
}
