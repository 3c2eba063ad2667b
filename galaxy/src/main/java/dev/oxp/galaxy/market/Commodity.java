package dev.oxp.galaxy.market;

import java.util.Locale;

/** The goods that both games trade, in the order of the market screen. */
public enum Commodity {
  FOOD,
  TEXTILES,
  RADIOACTIVES,
  SLAVES,
  LIQUOR_WINES,
  LUXURIES,
  NARCOTICS,
  COMPUTERS,
  MACHINERY,
  ALLOYS,
  FIREARMS,
  FURS,
  MINERALS,
  GOLD,
  PLATINUM,
  GEM_STONES,
  ALIEN_ITEMS;

  /** Its key in Oolite's trade-goods.plist, such as {@code liquor_wines}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return Goods.text(this, "label");
  }

  /** What it is sold by: t, kg or g. */
  public String unit() {
    return Goods.text(this, "unit");
  }
}
