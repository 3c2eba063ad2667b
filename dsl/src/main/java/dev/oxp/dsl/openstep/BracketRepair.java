package dev.oxp.dsl.openstep;

import dev.oxp.dsl.openstep.BracketSearch.Change;
import dev.oxp.dsl.openstep.BracketSearch.Repair;
import dev.oxp.dsl.openstep.PlistToken.Type;
import dev.oxp.dsl.syntax.Fault.Kind;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Repairs the tokens into one value whose brackets balance, and reports each repair. */
final class BracketRepair {
  private static final String REJECTED = ", so the game rejects the whole file.";

  private final Source source;
  private final Faults faults;
  private final List<PlistToken> tokens;

  private BracketRepair(Source source, Faults faults, List<PlistToken> tokens) {
    this.source = source;
    this.faults = faults;
    this.tokens = tokens;
  }

  static List<PlistToken> balance(Source source, List<PlistToken> tokens, Faults faults) {
    List<PlistToken> balanced =
        isBalanced(tokens) ? tokens : new BracketRepair(source, faults, tokens).repaired();
    return new RootValue(source, faults).of(balanced);
  }

  static boolean isBalanced(List<PlistToken> tokens) {
    Deque<Type> due = new ArrayDeque<>();
    for (PlistToken token : tokens) {
      if (token.type().opens()) {
        due.push(token.type().closer());
      } else if (token.type().closes() && due.poll() != token.type()) {
        return false;
      }
    }
    return due.isEmpty();
  }

  private List<PlistToken> repaired() {
    List<PlistToken> result = new ArrayList<>();
    int copied = 0;
    for (Repair repair : BracketSearch.repairs(source, tokens)) {
      int index = repair.index();
      result.addAll(tokens.subList(copied, index));
      copied = repair.change() == Change.INSERT_BEFORE ? index : index + 1;
      int previousEnd = index == 0 ? tokens.get(0).start() : tokens.get(index - 1).end();
      int nextStart = copied < tokens.size() ? tokens.get(copied).start() : source.text().length();
      Span around = new Span(previousEnd, nextStart);
      // Several brackets lost at one place are one mistake: a deleted line, or a file cut short.
      if (!faults.isShadowed(around)) {
        report(repair, previousEnd);
      }
      faults.shadow(around);
      if (repair.change() == Change.INSERT_BEFORE) {
        result.add(PlistToken.mark(repair.bracket(), previousEnd, previousEnd));
      } else if (repair.change() == Change.REPLACE) {
        result.add(tokens.get(index).as(repair.bracket()));
      }
    }
    result.addAll(tokens.subList(copied, tokens.size()));
    return result;
  }

  private void report(Repair repair, int previousEnd) {
    String symbol = repair.bracket().symbol;
    if (repair.change() == Change.INSERT_BEFORE) {
      reportMissing(repair, previousEnd);
      return;
    }
    PlistToken token = tokens.get(repair.index());
    if (repair.change() == Change.REPLACE) {
      String reason =
          repair.bracket().closes()
              ? "This `%s` closes %s".formatted(token.value(), opener(repair))
              : "This `%s` opens a %s".formatted(token.value(), noun(repair.bracket()));
      error(
          token.span(),
          "%s, and should be `%s`. The game rejects the whole file.".formatted(reason, symbol),
          new Fix("Write `" + symbol + "`", new Edit(token.span(), symbol)));
      return;
    }
    String reason = repair.bracket().opens() ? "is never closed" : "is one too many";
    if (repair.bracket().closes() && repair.opener() >= 0) {
      reason += " (by its indentation, it is not the end of " + opener(repair) + ")";
    }
    Span extra = withRedundantSeparator(repair.index());
    error(
        token.span(),
        "This `" + symbol + "` " + reason + REJECTED,
        new Fix("Remove " + Wording.code(source.text(extra)), Edit.delete(extra)));
  }

  private Span withRedundantSeparator(int index) {
    PlistToken token = tokens.get(index);
    if (index == 0 || index + 1 == tokens.size() || tokens.get(index - 1).type().endsValue()) {
      return token.span();
    }
    PlistToken next = tokens.get(index + 1);
    boolean redundant = token.type().closes() && (next.is(Type.SEMICOLON) || next.is(Type.COMMA));
    return redundant && next.start() == token.end()
        ? new Span(token.start(), next.end())
        : token.span();
  }

  private void reportMissing(Repair repair, int offset) {
    Type bracket = repair.bracket();
    String text = bracket.symbol;
    String message;
    if (bracket.opens()) {
      message = "A `%s` is missing here, to open a %s".formatted(text, noun(bracket));
    } else {
      message = "A `%s` is missing here, to close %s".formatted(text, opener(repair));
      boolean isEntry = repair.opener() > 0 && tokens.get(repair.opener() - 1).is(Type.EQUALS);
      if (repair.index() < tokens.size()) {
        Type next = tokens.get(repair.index()).type();
        if (isEntry && next != Type.SEMICOLON) {
          text += ";";
        } else if (next.startsValue()) {
          text += ",";
        }
      }
    }
    error(
        Span.at(offset),
        message + ". The game rejects the whole file.",
        new Fix("Add `" + text + "`", Edit.insert(offset, text)));
  }

  /** Describes an opening bracket, such as "the `{` of `adder` on line 2". */
  private String opener(Repair repair) {
    int index = repair.opener();
    if (index < 0) {
      return "what came before";
    }
    PlistToken opener = tokens.get(index);
    boolean named = index > 1 && tokens.get(index - 1).is(Type.EQUALS);
    return "the `%s`%s on line %d"
        .formatted(
            opener.value(),
            named ? " of " + Wording.code(tokens.get(index - 2).value()) : "",
            source.line(opener.start()));
  }

  private static String noun(Type opener) {
    return opener == Type.OPEN_BRACE ? "dictionary" : "list";
  }

  private void error(Span span, String message, Fix fix) {
    faults.error(Kind.UNBALANCED_BRACKET, span, message, fix);
  }
}
