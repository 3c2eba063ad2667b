package dev.oxp.dsl.mission;

import dev.oxp.dsl.mission.MissionToken.Type;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Syntax;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Matches one line of a story against the grammar. Of several readings it takes the one with the
 * most declared names, and then the most keywords. If there is none, it knows what was expected.
 */
final class LineMatcher {
  /** What the tokens from {@code start} up to {@code end} were read as. */
  sealed interface Piece {}

  record Keyword(String text) implements Piece {}

  record Literal(MissionToken token) implements Piece {}

  record Part(String role, Form form, int start, int end, List<Piece> pieces) implements Piece {}

  private record Reading(int score, List<Piece> pieces) {
    static final Reading EMPTY = new Reading(0, List.of());

    Reading then(Reading next) {
      return new Reading(
          score + next.score, Stream.concat(pieces.stream(), next.pieces.stream()).toList());
    }
  }

  /** The form being matched, and the outermost operand that starts at the same token. */
  private record Context(Form form, Form operand, int operandStart) {}

  private static final int DECLARED = 3;
  private static final int KEYWORD = 2;
  private static final int ANY = 1;
  private static final int UNDECLARED = 0;

  /** Words that are far more likely to open a faulty test or event than to be a misspelt name. */
  private static final Set<String> OPENERS =
      Set.of("the", "rank", "legal", "government", "economy", "player", "chance", "time");

  private final List<MissionToken> tokens;
  private final Map<Form, List<String>> declared;
  private final boolean mayStartUndeclared;

  /** The first token at which no reading got further, and what would have done there. */
  int furthest;

  final Map<String, Form> words = new LinkedHashMap<>();
  final Set<Form> values = new LinkedHashSet<>();

  /** The same for a message: the operands that start there, and the words that are in none. */
  final Set<Form> operands = new LinkedHashSet<>();

  final Set<String> ownWords = new LinkedHashSet<>();

  /** The form of the line that got furthest. */
  Optional<Form> attempted = Optional.empty();

  private Form line = Form.STORY;

  /** Any word can be a misspelt ship, which would hide what else a line can start with. */
  LineMatcher(
      List<MissionToken> tokens, Map<Form, List<String>> declared, boolean mayStartUndeclared) {
    this.tokens = tokens;
    this.declared = declared;
    this.mayStartUndeclared = mayStartUndeclared;
  }

  Optional<Part> match(Form group) {
    Map<Integer, Reading> found = new LinkedHashMap<>();
    for (Form member : group.members()) {
      line = member;
      operand("", member, 0, new Context(member, member, -1))
          .forEach((end, reading) -> keep(found, end, reading));
    }
    found.forEach(
        (end, reading) -> {
          line = ((Part) reading.pieces.get(0)).form;
          reaches(end);
        });
    return Optional.ofNullable(found.get(tokens.size())).map(best -> (Part) best.pieces.get(0));
  }

  /** The best reading for each token at which the syntax can end. */
  private Map<Integer, Reading> match(Syntax syntax, int at, Context context) {
    if (syntax instanceof Syntax.Word word) {
      return word(word.text(), at, context);
    } else if (syntax instanceof Syntax.Terminal terminal) {
      return terminal(Type.valueOf(terminal.name()), at, context);
    } else if (syntax instanceof Syntax.Operand operand) {
      boolean isOutermost = at > 0 && context.operandStart != at;
      return operand(
          operand.role(),
          operand.form(),
          at,
          isOutermost ? new Context(context.form, operand.form(), at) : context);
    }
    Map<Integer, Reading> found = new LinkedHashMap<>();
    Map<Integer, Reading> sofar = Map.of(at, Reading.EMPTY);
    if (syntax instanceof Syntax.Sequence sequence) {
      for (Syntax part : sequence.parts()) {
        sofar = extend(sofar, part, context);
      }
      return sofar;
    } else if (syntax instanceof Syntax.Alternatives choice) {
      for (Syntax option : choice.options()) {
        match(option, at, context).forEach((end, reading) -> keep(found, end, reading));
      }
    } else if (syntax instanceof Syntax.Repetition repetition) {
      if (repetition.mayBeAbsent()) {
        found.putAll(sofar);
      }
      do {
        sofar = extend(sofar, repetition.part(), context);
        sofar.entrySet().removeIf(each -> !keep(found, each.getKey(), each.getValue()));
      } while (repetition.mayRepeat() && !sofar.isEmpty());
    }
    return found;
  }

  private Map<Integer, Reading> extend(Map<Integer, Reading> sofar, Syntax next, Context context) {
    Map<Integer, Reading> found = new LinkedHashMap<>();
    sofar.forEach(
        (at, before) ->
            match(next, at, context).forEach((end, more) -> keep(found, end, before.then(more))));
    return found;
  }

  private static boolean keep(Map<Integer, Reading> found, int end, Reading reading) {
    Reading rival = found.get(end);
    boolean isBetter = rival == null || reading.score > rival.score;
    if (isBetter) {
      found.put(end, reading);
    }
    return isBetter;
  }

  private Map<Integer, Reading> operand(String role, Form form, int at, Context outer) {
    Map<Integer, Reading> found = new LinkedHashMap<>();
    for (Form member : form.members()) {
      match(member.pattern(), at, new Context(member, outer.operand, outer.operandStart))
          .forEach(
              (end, reading) -> {
                Part part = new Part(role, member, at, end, reading.pieces);
                keep(found, end, new Reading(reading.score, List.of(part)));
              });
    }
    return found;
  }

  private Map<Integer, Reading> word(String word, int at, Context context) {
    if (at < tokens.size()
        && !tokens.get(at).is(Type.STRING)
        && tokens.get(at).value().equalsIgnoreCase(word)) {
      return Map.of(at + 1, new Reading(KEYWORD, List.of(new Keyword(word))));
    }
    if (reaches(at)) {
      words.putIfAbsent(word, context.form);
      if (context.operandStart == at) {
        operands.add(context.operand);
      } else {
        ownWords.add(word);
      }
    }
    return Map.of();
  }

  private Map<Integer, Reading> terminal(Type type, int at, Context context) {
    if (at < tokens.size() && tokens.get(at).is(type)) {
      int score = score(context.form, tokens.get(at).value());
      boolean mayBeSlip =
          (at > 0 || mayStartUndeclared) && !OPENERS.contains(tokens.get(at).value());
      if (score != UNDECLARED || mayBeSlip) {
        return Map.of(at + 1, new Reading(score, List.of(new Literal(tokens.get(at)))));
      }
    }
    if (reaches(at)) {
      values.add(context.form);
      operands.add(context.operandStart == at ? context.operand : context.form);
    }
    return Map.of();
  }

  private int score(Form form, String name) {
    if (!form.isLocalName()) {
      return ANY;
    }
    return declared.getOrDefault(form, List.of()).contains(name) ? DECLARED : UNDECLARED;
  }

  /** Notes that a reading got to this token, and says whether none has got further. */
  private boolean reaches(int at) {
    if (at > furthest) {
      furthest = at;
      attempted = Optional.of(line);
      Stream.of(words.keySet(), values, operands, ownWords).forEach(Set::clear);
    }
    return at == furthest;
  }
}
