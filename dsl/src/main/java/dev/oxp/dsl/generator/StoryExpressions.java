package dev.oxp.dsl.generator;

import static dev.oxp.dsl.syntax.JavaScriptQuoting.quote;
import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.model.SystemName;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Placeholder;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.syntax.JavaScriptQuoting;
import dev.oxp.dsl.text.Numerals;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes a story's values and conditions in ES5, for a function that has the variable story. */
record StoryExpressions(Story story, SystemIds systems) {
  private static final Map<String, String> OPERATORS =
      Map.of(
          "", "===", "not", "!==", "at least", ">=", "at most", "<=", "above", ">", "below", "<");
  private static final Map<String, String> FIGURES =
      Map.of(
          "credits",
          "player.credits",
          "bounty",
          "player.bounty",
          "kills",
          "player.score",
          "fuel",
          "player.ship.fuel");

  /** One operand of a phrase. */
  String of(Phrase phrase, String role) {
    return of(phrase.get(role));
  }

  /** A text with its names in braces left for later, or any other single word. */
  static String literal(Phrase phrase, String role) {
    return quote(phrase.get(role).string());
  }

  String of(Phrase value) {
    return switch (value.form()) {
      case TEXT ->
          Placeholder.in(value, story).isEmpty()
              ? quote(value.string())
              : "story.fill(" + quote(value.string()) + ")";
      case NUMBER, DURATION -> Numerals.format(value.number());
      case TRUTH -> quote(value.wording());
      case RANK, GOVERNMENT, ECONOMY, ORDINAL -> value.index() + " /* " + value.wording() + " */";
      case ONE_OF ->
          value
              .children()
              .map(text -> quote(text.string()))
              .collect(joining(", ", "story.oneOf([", "])"));
      case RANDOM_NAME -> "randomName() + \" \" + randomName()";
      case AMOUNT, TIME ->
          value
              .children()
              .map(term -> (term.role().equals("less") ? " - " : " + ") + of(term))
              .collect(joining())
              .substring(" + ".length());
      case TERM, PERIOD -> value.children().map(this::of).collect(joining(" * "));
      case BETWEEN -> "story.between(%s, %s)".formatted(of(value, "lowest"), of(value, "highest"));
      case PER ->
          "story.route(%s).%s"
              .formatted(of(value, "place"), value.has("jump") ? "jumps" : "lightYears");
      case JOURNEY ->
          "story.route(%s, \"OPTIMIZED_BY_TIME\").seconds".formatted(of(value, "place"));
      case PLAYER_FIGURE -> FIGURES.getOrDefault(value.wording(), "");
      case VARIABLE_NAME -> variable(story.name(), value.string());
      case TECH_LEVEL -> "(" + systemFigure(value, "techlevel") + " + 1)";
      case HOME -> "story.progress.home";
      case PLACE_NAME -> "story.progress.places." + value.string();
      case SYSTEM -> system(value);
      case ROLE, COMMODITY, EQUIPMENT, AI_FILE, IMAGE_FILE, MUSIC_FILE, SHIP_NAME ->
          quote(value.string());
      case CONDITION -> joined(value.parts("groups"), " || ");
      case ALL_OF -> joined(value.parts("tests"), " && ");
      default -> test(value);
    };
  }

  /** An amount of things that come only whole. */
  String whole(Phrase phrase) {
    String amount = of(phrase, "amount");
    return amount.matches("\\d+") ? amount : "Math.max(0, Math.round(" + amount + "))";
  }

  static String variable(String story, String name) {
    return JavaScriptQuoting.member("missionVariables", story + "_" + name);
  }

  private String joined(List<Phrase> tests, String operator) {
    return tests.stream().map(this::of).collect(joining(operator));
  }

  private String system(Phrase system) {
    if (!(system.value().orElseThrow() instanceof SystemName name)) {
      return system.string();
    }
    int id = systems.find(story.galaxy().orElseThrow(), name.getValue()).orElseThrow();
    return id + " /* " + name.getValue().replaceAll("[^\\w -]", "?") + " */";
  }

  private String systemFigure(Phrase phrase, String key) {
    return "Number(story.info(%s).%s)"
        .formatted(phrase.part("place").map(this::of).orElse(""), key);
  }

  private String test(Phrase test) {
    String not = test.has("not") || test.has("lacks") ? "!" : "";
    return switch (test.form()) {
      case RANK_IS -> compare("story.rank()", test, of(test, "rank"));
      case LEGAL_STATUS_IS -> compare("story.legalStatus()", test, quote(lastWord(test)));
      case GOVERNMENT_IS -> compare(systemFigure(test, "government"), test, of(test, "government"));
      case ECONOMY_IS -> compare(systemFigure(test, "economy"), test, of(test, "economy"));
      case PLAYER_HAS -> has(test.get("goods"), not.isEmpty());
      case PLAYER_HAS_ROOM ->
          test.has("passenger")
              ? "player.ship.passengerCapacity %s player.ship.passengerCount"
                  .formatted(not.isEmpty() ? ">" : "<=")
              : "player.ship.cargoSpaceAvailable %s %s"
                  .formatted(not.isEmpty() ? ">=" : "<", of(test, "amount"));
      case PLAYER_IS_IN -> not + "story.isIn(" + of(test, "place") + ")";
      case CHANCE -> "story.chance(" + of(test, "amount") + ")";
      case SHIP_IS ->
          not + "story.hasFate(%s, %s)".formatted(of(test, "ship"), quote(lastWord(test)));
      case ENDED_WITH ->
          variable(test.get("story").string(), "ending") + " === " + literal(test, "ending");
      case CALL ->
          "story.callOwn(%s, %s)"
              .formatted(
                  literal(story.fact(Form.WORLD_SCRIPT).orElseThrow(), "script"),
                  literal(test, "function"));
      case COMPARE -> compare(of(test, "subject"), test, of(test, "value"));
      default -> throw new IllegalArgumentException(test.form() + " is not a value.");
    };
  }

  private String has(Phrase goods, boolean isWanted) {
    String operator = isWanted ? " >= " : " < ";
    return switch (goods.form()) {
      case MONEY -> "player.credits" + operator + of(goods, "amount");
      case CARGO -> "story.cargo(" + of(goods, "commodity") + ")" + operator + of(goods, "amount");
      default ->
          "player.ship.equipmentStatus(%s) %s \"EQUIPMENT_OK\""
              .formatted(of(goods, "equipment"), isWanted ? "===" : "!==");
    };
  }

  private static String compare(String subject, Phrase test, String value) {
    Optional<String> words = test.part("comparison").map(Phrase::wording);
    return subject + " " + OPERATORS.get(words.orElse(test.has("not") ? "not" : "")) + " " + value;
  }

  static String lastWord(Phrase phrase) {
    return phrase.wording().substring(phrase.wording().lastIndexOf(' ') + 1);
  }
}
