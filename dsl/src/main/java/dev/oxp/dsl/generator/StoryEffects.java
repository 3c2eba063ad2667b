package dev.oxp.dsl.generator;

import static dev.oxp.dsl.generator.StoryExpressions.lastWord;
import static dev.oxp.dsl.generator.StoryExpressions.literal;
import static dev.oxp.dsl.syntax.JavaScriptQuoting.quote;

import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;

/** Writes each effect of a story as one statement. */
record StoryEffects(StoryExpressions values) {
  String statement(Phrase effect) {
    return switch (effect.form()) {
      case GIVE, TAKE -> transfer(effect.get("goods"), effect.is(Form.GIVE));
      case SET -> assign(effect, values.of(effect, "value"));
      case ADD -> assign(effect, values.of(effect, "target") + " + " + values.of(effect, "amount"));
      case SUBTRACT ->
          assign(
              effect, values.of(effect, "target") + " - " + grouped(values.of(effect, "amount")));
      case SET_SYSTEM -> changeSystem(effect);
      case MESSAGE -> "player.consoleMessage(" + values.of(effect, "text") + ", 6);";
      case REPORT -> "player.addMessageToArrivalReport(" + values.of(effect, "text") + ");";
      case SAYS ->
          "story.say(%s, %s);".formatted(values.of(effect, "ship"), literal(effect, "text"));
      case APPEARS ->
          "story.appear(%s, %s, %s);"
              .formatted(
                  values.of(effect, "ship"),
                  effect.part("place").map(values::of).orElse("system.ID"),
                  quote(effect.part("spot").map(StoryExpressions::lastWord).orElse("witchpoint")));
      case TURNS ->
          "story.turn(%s, %s);"
              .formatted(values.of(effect, "ship"), quote(lastWord(effect.get("attitude"))));
      case LEAVES -> "story.leave(" + values.of(effect, "ship") + ");";
      case CALL -> values.of(effect) + ";";
      default -> throw new IllegalArgumentException(effect.form() + " is not an effect.");
    };
  }

  private String transfer(Phrase goods, boolean isGiven) {
    if (goods.is(Form.ITEM)) {
      return "player.ship.%sEquipment(%s);"
          .formatted(isGiven ? "award" : "remove", values.of(goods, "equipment"));
    }
    String amount =
        isGiven ? values.of(goods, "amount") : "-" + grouped(values.of(goods, "amount"));
    return goods.is(Form.MONEY)
        ? "story.pay(" + amount + ");"
        : "story.loadCargo(%s, %s);".formatted(values.of(goods, "commodity"), amount);
  }

  /** None of the player's figures can be negative. */
  private String assign(Phrase effect, String value) {
    boolean needsFloor = effect.get("target").is(Form.PLAYER_FIGURE) && !value.matches("[\\d.]+");
    return values.of(effect, "target")
        + " = "
        + (needsFloor ? "Math.max(0, " + value + ")" : value)
        + ";";
  }

  private String changeSystem(Phrase effect) {
    Phrase value = effect.children().toList().get(1);
    return "story.changeSystem(%s, %s, %s);"
        .formatted(
            values.of(effect, "place"),
            quote(effect.has("tech") ? "techlevel" : effect.node().getWords().get(1)),
            effect.has("tech")
                ? "Math.max(0, " + values.whole(effect) + " - 1)"
                : values.of(value));
  }

  private static String grouped(String amount) {
    return amount.matches("[\\w.]+") ? amount : "(" + amount + ")";
  }
}
