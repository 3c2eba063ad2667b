package dev.oxp.dsl.openstep;

import dev.oxp.dsl.openstep.PlistToken.Type;
import dev.oxp.dsl.text.Source;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the dictionaries in which nothing hints at a lost bracket: the brackets pair, the
 * separators are right, and the lines are indented as the brackets say.
 */
final class TidyBlocks {
  private static final class Block {
    final int opener;
    final Type type;
    final int indent;
    int memberIndent = -1;

    /** Counts a member's keys, values and separators. */
    int parts;

    boolean isTidy = true;

    Block(int opener, Type type, int indent) {
      this.opener = opener;
      this.type = type;
      this.indent = indent;
    }

    int place() {
      return parts % (type == Type.OPEN_BRACE ? 4 : 2);
    }

    void take(Type token, boolean startsLine, int lineIndent) {
      if (place() == 0 && startsLine) {
        memberIndent = memberIndent < 0 ? lineIndent : memberIndent;
        isTidy &= lineIndent == memberIndent && lineIndent > indent;
      }
      isTidy &= isDue(token);
      parts++;
    }

    private boolean isDue(Type token) {
      if (type == Type.OPEN_PAREN) {
        return place() == 0 ? token.startsValue() : token == Type.COMMA;
      }
      return switch (place()) {
        case 0 -> token.isScalar();
        case 1 -> token == Type.EQUALS;
        case 2 -> token.startsValue();
        default -> token == Type.SEMICOLON;
      };
    }

    boolean isTidyUpTo(boolean closerStartsLine, int lineIndent) {
      return isTidy
          && (type == Type.OPEN_PAREN || place() == 0)
          && (!closerStartsLine || lineIndent == indent);
    }
  }

  private TidyBlocks() {}

  /** The index of the closing brace by that of the opening one, where it starts its line. */
  static Map<Integer, Integer> in(Source source, List<PlistToken> tokens) {
    Map<Integer, Integer> closers = new HashMap<>();
    Deque<Block> open = new ArrayDeque<>();
    int indent = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Type type = tokens.get(i).type();
      int start = tokens.get(i).start();
      boolean startsLine = i == 0 || !source.onOneLine(tokens.get(i - 1).end(), start);
      indent = startsLine ? source.indentation(start) : indent;
      Block block = open.peek();
      if (!type.closes()) {
        if (block != null) {
          block.take(type, startsLine, indent);
        }
        if (type.opens()) {
          open.push(new Block(i, type, indent));
        }
      } else if (block == null || type != block.type.closer()) {
        open.clear();
      } else {
        open.pop();
        if (!block.isTidyUpTo(startsLine, indent)) {
          open.clear();
        } else if (startsLine && type == Type.CLOSE_BRACE) {
          closers.put(block.opener, i);
        }
      }
    }
    return closers;
  }
}
