package dev.oxp.dsl.mission;

import static dev.oxp.dsl.syntax.Fault.Kind.MISSION_SYNTAX;

import dev.oxp.dsl.mission.MissionToken.Type;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reports what is out of place among one mission's tokens, and leaves a run that the grammar
 * matches: ANTLR's own recovery would drop the rest of the file.
 */
final class TokenRepair {
  private static final int DEEPEST = 32;

  /** A mission's name becomes part of the names of functions and mission variables. */
  static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*+");

  private final Source source;
  private final Faults faults;
  private final TokenCursor cursor;
  private final MissionBrackets brackets;
  private final List<MissionToken> mended = new ArrayList<>();

  TokenRepair(Source source, List<MissionToken> tokens, Faults faults) {
    this.source = source;
    this.faults = faults;
    cursor = new TokenCursor(tokens);
    brackets = new MissionBrackets(source, tokens, cursor, faults);
  }

  List<MissionToken> mission() {
    MissionToken keyword = cursor.take();
    if (!keyword.value().equals("mission")) {
      replace(keyword, "mission", "A mission starts with the word `mission`.");
    }
    mended.add(keyword.as(Type.MISSION));
    name(keyword);
    Span last = mended.get(1).span();
    container(
        cursor.sees(0, Type.OPEN_BLOCK)
            ? cursor.take()
            : brackets.supplyOpener(Type.OPEN_BLOCK, cursor.end(), last),
        1);
    if (cursor.hasMore() && !brackets.wereMended()) {
      MissionSplitter.reportOutside(source, cursor.peek(), faults);
    }
    return mended;
  }

  private void name(MissionToken keyword) {
    List<MissionToken> words = new ArrayList<>();
    while (cursor.seesMoreOfLine() && !cursor.sees(0, Type.OPEN_BLOCK)) {
      words.add(cursor.take());
    }
    if (words.size() == 1
        && words.get(0).is(Type.WORD)
        && NAME.matcher(words.get(0).value()).matches()) {
      mended.add(words.get(0));
    } else {
      unreadable(
          new Span((words.isEmpty() ? keyword : words.get(0)).span().start(), cursor.end()),
          "A mission needs a name of one word, of English letters, digits and `_`, as in `mission"
              + " tug_rescue {`.");
    }
  }

  private void container(MissionToken open, int depth) {
    mended.add(open);
    if (open.value().equals("(")) {
      brackets.report(open.span(), "In a mission file, a list goes in `[ ]`.");
    }
    while (brackets.continues(open, depth == 1)) {
      if (open.is(Type.OPEN_BLOCK)) {
        field(depth);
      } else {
        item(depth);
      }
    }
    mended.add(brackets.close(open, depth == 1));
  }

  private void field(int depth) {
    boolean hasColon = cursor.seesField();
    MissionToken name = cursor.peek();
    Span span = cursor.takeGroup();
    if (hasColon) {
      MissionToken colon = cursor.take();
      if (!colon.value().equals(":")) {
        replace(colon, ":", "In a mission file, `:` comes between a field and its value.");
      }
      mended.addAll(List.of(name, colon));
      value(name, depth);
    } else if (name.is(Type.WORD) && seesLoneValue()) {
      faults.error(
          MISSION_SYNTAX,
          span,
          "A `:` is missing after " + Wording.code(name.value()) + ".",
          new Fix("Add `:`", Edit.insert(span.end(), ":")));
      mended.addAll(List.of(name, MissionToken.supplied(Type.COLON, span.end())));
      value(name, depth);
    } else {
      int end = cursor.takeLine();
      unreadable(
          new Span(span.start(), end),
          "This is not a field. Write `name: value`, or start a comment with `//`.");
      mended.addAll(
          List.of(
              MissionToken.supplied(Type.COLON, end), MissionToken.supplied(Type.UNREADABLE, end)));
    }
  }

  private boolean seesLoneValue() {
    return cursor.seesMoreOfLine()
        && (cursor.peek().opens() || (cursor.peek().isScalar() && cursor.isLastOfLine()));
  }

  private void value(MissionToken name, int depth) {
    if (cursor.seesField() && brackets.lacksAnOpener() && depth < DEEPEST) {
      container(brackets.supplyOpener(Type.OPEN_BLOCK, cursor.end(), name.span()), depth + 1);
    } else if (!cursor.hasMore() || cursor.peek().closes() || cursor.seesField()) {
      report(name.span(), Wording.code(name.value()) + " has no value.");
      mended.add(MissionToken.supplied(Type.UNREADABLE, cursor.end()));
    } else if (cursor.peek().opens()) {
      nested(depth);
    } else {
      MissionToken first = cursor.take();
      if (first.isScalar() && !cursor.seesMoreOfLine()) {
        mended.add(first);
      } else {
        unreadable(new Span(first.span().start(), cursor.takeLine()), advice(first));
      }
    }
  }

  private static String advice(MissionToken first) {
    return switch (first.type()) {
      case NUMBER, DURATION ->
          "Write a plain number such as `1000` or `0.5`, a length of time such as `2 days 6 hours"
              + " 30 minutes`, or text in quotes.";
      case STRING -> "Something follows the closing quote. For a quote inside text, write `\\\"`.";
      default -> "Put this in double quotes: only a single word can do without.";
    };
  }

  private void item(int depth) {
    MissionToken first = cursor.peek();
    if (first.opens()) {
      nested(depth);
    } else if (cursor.seesField() && brackets.lacksAnOpener() && depth < DEEPEST) {
      container(
          brackets.supplyOpener(Type.OPEN_BLOCK, first.span().start(), first.span()), depth + 1);
    } else if (first.isScalar() && !cursor.seesField()) {
      mended.add(cursor.take());
    } else {
      while (cursor.hasMore() && !cursor.peek().closes()) {
        cursor.takeGroup();
      }
      unreadable(
          new Span(first.span().start(), cursor.end()),
          "An item of a list is a word, a number, text in quotes, or fields in `{ }`.");
    }
  }

  private void nested(int depth) {
    if (depth < DEEPEST) {
      container(cursor.take(), depth + 1);
    } else {
      Span open = cursor.peek().span();
      brackets.report(
          open, "Brackets nest more than " + DEEPEST + " deep here, which is too deep.");
      mended.add(new MissionToken(Type.UNREADABLE, cursor.takeGroup(), "", false));
    }
  }

  private void replace(MissionToken token, String right, String message) {
    Fix fix = new Fix("Write " + Wording.code(right), new Edit(token.span(), right));
    faults.error(MISSION_SYNTAX, token.span(), message, fix);
  }

  private void unreadable(Span span, String message) {
    report(span, message);
    mended.add(new MissionToken(Type.UNREADABLE, span, "", false));
  }

  private void report(Span span, String message) {
    if (!faults.isShadowed(span) && !brackets.wereMended()) {
      faults.error(MISSION_SYNTAX, span, message);
    }
  }
}
