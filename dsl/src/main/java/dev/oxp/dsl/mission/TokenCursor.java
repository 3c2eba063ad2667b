package dev.oxp.dsl.mission;

import dev.oxp.dsl.mission.MissionToken.Type;
import dev.oxp.dsl.text.Span;
import java.util.List;

/** A position in the tokens of one mission, with ways to look ahead. */
final class TokenCursor {
  private final List<MissionToken> tokens;
  private int at;

  TokenCursor(List<MissionToken> tokens) {
    this.tokens = tokens;
  }

  boolean hasMore() {
    return at < tokens.size();
  }

  boolean isAtLast() {
    return at == tokens.size() - 1;
  }

  /** Whether nothing but closing brackets follows the next token on its line. */
  boolean isLastOfLine() {
    return isAtLast() || tokens.get(at + 1).startsLine() || tokens.get(at + 1).closes();
  }

  MissionToken peek() {
    return tokens.get(at);
  }

  MissionToken take() {
    return tokens.get(at++);
  }

  /** Where the last token taken ends. */
  int end() {
    return tokens.get(at - 1).span().end();
  }

  boolean sees(int ahead, Type type) {
    return at + ahead < tokens.size() && tokens.get(at + ahead).is(type);
  }

  /** Whether a field starts here: a name, and then a colon. */
  boolean seesField() {
    return (sees(0, Type.WORD) || sees(0, Type.STRING)) && sees(1, Type.COLON);
  }

  /** Whether this line goes on with something other than a closing bracket or another field. */
  boolean seesMoreOfLine() {
    return hasMore() && !peek().startsLine() && !peek().closes() && !seesField();
  }

  /** Takes a token and, if it is an opening bracket, everything up to the matching one. */
  Span takeGroup() {
    int start = peek().span().start();
    int depth = 0;
    do {
      MissionToken token = take();
      depth += token.opens() ? 1 : token.closes() ? -1 : 0;
    } while (depth > 0 && hasMore());
    return new Span(start, end());
  }

  /** Takes what is left of a line, up to a closing bracket, and says where it ends. */
  int takeLine() {
    while (hasMore() && !peek().startsLine() && !peek().closes()) {
      takeGroup();
    }
    return end();
  }
}
