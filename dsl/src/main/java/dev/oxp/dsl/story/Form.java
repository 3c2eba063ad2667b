package dev.oxp.dsl.story;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CaseFormat;
import com.google.common.collect.Maps;
import dev.oxp.dsl.story.Syntax.Alternatives;
import dev.oxp.dsl.story.Syntax.Operand;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A rule of Stories.xtext, which says what its words, operands and meaning are. */
public enum Form {
  STORY,
  STORY_LINE,
  TITLE,
  BRIEFING,
  GALAXY,
  OFFERED_ON,
  OFFERED_AT,
  OFFERED_IF,
  OFFERED_AFTER,
  REPEATS,
  REWARD,
  DEADLINE,
  WORLD_SCRIPT,
  CHOSEN_PLACE,
  VARIABLE,
  STAGE,
  STAGE_LINE,
  ENDING,
  ENDING_LINE,
  OUTCOME,
  SHIP,
  SHIP_LINE,
  SHIP_TYPE,
  SHIP_TITLE,
  SHIP_COUNT,
  SHIP_PILOT,
  SHIP_ESCORTS,
  SHIP_AI,
  SHIP_ATTITUDE,
  SHIP_BOUNTY,
  SHIP_EQUIPMENT,
  SHIP_CARGO,
  SHIP_POD,
  STEP,
  OBJECTIVE,
  IN_ANY_ORDER,
  WHICHEVER,
  IF,
  OTHERWISE,
  GO_TO,
  END_WITH,
  GOAL,
  REACH,
  DOCK,
  CARRY,
  FETCH,
  CARRY_PASSENGER,
  DESTROY,
  DESTROY_ANY,
  ESCORT,
  SCAN,
  HAIL,
  SCOOP,
  CAPTURE,
  WAIT,
  WAIT_UNTIL,
  SCREEN,
  SCREEN_LINE,
  SCREEN_TEXT,
  SCREEN_MODEL,
  SCREEN_PICTURE,
  SCREEN_MUSIC,
  CHOICE,
  TALK,
  SAY,
  EFFECT,
  GIVE,
  TAKE,
  SET,
  ADD,
  SUBTRACT,
  SET_SYSTEM,
  MESSAGE,
  REPORT,
  SAYS,
  APPEARS,
  TURNS,
  LEAVES,
  CALL,
  WHEN,
  EVENT,
  TIME_RUNS_OUT,
  PLAYER_GIVES_UP,
  PLAYER_DOCKS,
  PLAYER_ARRIVES,
  PLAYER_LAUNCHES,
  PLAYER_EJECTS,
  SHIP_DESTROYED,
  SHIP_ESCAPES,
  SHIP_EJECTS,
  SHIP_ATTACKED,
  SHIP_SIGHTED,
  CONDITION,
  ALL_OF,
  TEST,
  RANK_IS,
  LEGAL_STATUS_IS,
  GOVERNMENT_IS,
  ECONOMY_IS,
  PLAYER_HAS,
  PLAYER_HAS_ROOM,
  PLAYER_IS_IN,
  CHANCE,
  SHIP_IS,
  ENDED_WITH,
  COMPARE,
  COMPARISON,
  VALUE,
  ONE_OF,
  RANDOM_NAME,
  AMOUNT,
  TERM,
  FACTOR,
  BETWEEN,
  PER,
  QUANTITY,
  CHANGEABLE,
  PLAYER_FIGURE,
  TECH_LEVEL,
  TIME,
  TIME_TERM,
  JOURNEY,
  PERIOD,
  GOODS,
  MONEY,
  CARGO,
  ITEM,
  PLACE,
  HOME,
  SPOT,
  ATTITUDE,
  RANK,
  GOVERNMENT,
  ECONOMY,
  ORDINAL,
  TRUTH,
  TEXT,
  NUMBER,
  DURATION,
  STORY_NAME,
  STAGE_NAME,
  ENDING_NAME,
  SHIP_NAME,
  PLACE_NAME,
  VARIABLE_NAME,
  OTHER_STORY,
  OTHER_ENDING,
  SYSTEM,
  ROLE,
  COMMODITY,
  EQUIPMENT,
  AI_FILE,
  IMAGE_FILE,
  MUSIC_FILE,
  SCRIPT_NAME,
  FUNCTION_NAME;

  private static final Map<String, Form> BY_RULE =
      Maps.uniqueIndex(List.of(values()), Form::ruleName);

  /** The form of the rule that has this name in the grammar. */
  public static Form named(String rule) {
    return requireNonNull(BY_RULE.get(rule), rule);
  }

  public String ruleName() {
    return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.UPPER_CAMEL, name());
  }

  /** What to call it in a message: "stage name". */
  public String noun() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** What it does, as Markdown for authors. */
  public String meaning() {
    return StoryGrammar.rule(this).meaning();
  }

  /** Its words and operands, without its block. */
  public Syntax pattern() {
    return StoryGrammar.rule(this).pattern();
  }

  /** How it is written, for authors: {@code dock [at PLACE]}. */
  public String syntax() {
    return pattern().spell() + (block().isEmpty() ? "" : needsBlock() ? " { }" : " [{ }]");
  }

  /** What each line between its braces is, if it takes any. */
  public Optional<Form> block() {
    return StoryGrammar.rule(this).block();
  }

  public boolean needsBlock() {
    return StoryGrammar.rule(this).needsBlock();
  }

  /** Whether it only names other forms, as {@code STEP} does. No phrase has such a form. */
  public boolean isGroup() {
    return pattern() instanceof Alternatives choice
        && choice.options().stream()
            .allMatch(option -> option instanceof Operand operand && operand.role().isEmpty());
  }

  /** The forms of a group, however deep. Any other form is its own only member. */
  public List<Form> members() {
    return isGroup()
        ? ((Alternatives) pattern())
            .options().stream().flatMap(each -> ((Operand) each).form().members().stream()).toList()
        : List.of(this);
  }

  /**
   * The alternatives of a form such as {@code RANK}, in the order in which the game numbers them.
   */
  public List<String> wordings() {
    return pattern() instanceof Alternatives choice
            && pattern()
                .all()
                .noneMatch(part -> part instanceof Operand || part instanceof Syntax.Terminal)
        ? choice.options().stream().map(Syntax::spell).toList()
        : List.of();
  }

  /** Whether it is a line with a colon, which holds wherever in its block it stands. */
  public boolean isFact() {
    return pattern().words().anyMatch(":"::equals);
  }

  /** For a line that declares a name, the form of that name. */
  public Optional<Form> declares() {
    return pattern()
        .operands()
        .filter(each -> each.role().equals("name"))
        .map(Operand::form)
        .findAny();
  }

  /** Whether it is a name that a line of the same story has to declare. */
  public boolean isLocalName() {
    return Stream.of(STAGE_NAME, ENDING_NAME, SHIP_NAME, PLACE_NAME, VARIABLE_NAME)
        .anyMatch(this::equals);
  }

  /** Whether a story may have to wait at such a step. */
  public boolean waits() {
    return Stream.of(OBJECTIVE, IN_ANY_ORDER, WHICHEVER, SCREEN, TALK).anyMatch(this::equals);
  }
}
