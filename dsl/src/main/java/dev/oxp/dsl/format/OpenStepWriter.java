package dev.oxp.dsl.format;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.BooleanValue;
import dev.oxp.dsl.model.DataValue;
import dev.oxp.dsl.model.DateValue;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.IntegerValue;
import dev.oxp.dsl.model.RealValue;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.openstep.PlistCharacters;
import dev.oxp.dsl.plist.Plist;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes a plist in OpenStep notation. Values from an OpenStep file keep their spelling. */
final class OpenStepWriter {
  private static final int LONGEST_SHORT_LIST = 40;
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss Z", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final Plist plist;
  private final boolean wasOpenStep;
  private final Map<Value, String> plain;
  private final OutputLines lines;

  private OpenStepWriter(Plist plist, List<Comment> comments, Map<Value, String> plain) {
    this.plain = plain;
    this.plist = plist;
    this.wasOpenStep = plist.format() == Plist.Format.OPENSTEP;
    this.lines =
        new OutputLines(plist.source(), comments.stream().map(Comment::inOpenStep).toList());
  }

  static String write(Plist plist, List<Comment> comments, Map<Value, String> plain) {
    OpenStepWriter writer = new OpenStepWriter(plist, comments, plain);
    Value root = plist.root().orElseThrow();
    writer.lines.item(root.getOffset(), "");
    writer.value(root, false);
    return writer.lines.finish();
  }

  private void value(Value value, boolean mayShareALine) {
    boolean isCompact =
        !lines.hasCommentBefore(value.span().end())
            && lines.mayJoin(value.getOffset(), value.span().end())
            && (isEmpty(value) || (mayShareALine && fitsALine(value)));
    if (value instanceof Dictionary dictionary && !isCompact) {
      lines.append("{");
      lines.open(value.getOffset());
      for (Entry entry : dictionary.getEntries()) {
        lines.item(entry.getKey().getOffset(), inline(entry.getKey()) + " =");
        lines.reach(entry.getKey().span().end());
        lines.valueAt(entry.getValue().getOffset());
        value(entry.getValue(), true);
        lines.append(";");
      }
      lines.close(value.span().end(), "}");
    } else if (value instanceof Array array && !isCompact) {
      lines.append("(");
      lines.open(value.getOffset());
      List<Value> items = array.getItems();
      for (int i = 0; i < items.size(); i++) {
        lines.item(items.get(i).getOffset(), "");
        value(items.get(i), true);
        lines.append(i + 1 < items.size() ? "," : "");
      }
      lines.close(value.span().end(), ")");
    } else {
      lines.append(inline(value));
      lines.reach(value.span().end());
    }
  }

  private static boolean isEmpty(Value value) {
    return (value instanceof Dictionary dictionary && dictionary.getEntries().isEmpty())
        || (value instanceof Array array && array.getItems().isEmpty());
  }

  /** Whether it was on one line; or, coming from another notation, is a short plain list. */
  private boolean fitsALine(Value value) {
    if (wasOpenStep) {
      return plist.source().onOneLine(value.getOffset(), value.span().end());
    }
    return value instanceof Array array
        && array.getItems().stream()
            .noneMatch(item -> item instanceof Array || item instanceof Dictionary)
        && inline(value).length() <= LONGEST_SHORT_LIST;
  }

  private String inline(Value value) {
    if (value instanceof Dictionary dictionary) {
      return isEmpty(value)
          ? "{}"
          : dictionary.getEntries().stream()
              .map(e -> inline(e.getKey()) + " = " + inline(e.getValue()) + ";")
              .collect(joining(" ", "{ ", " }"));
    }
    if (value instanceof Array array) {
      return array.getItems().stream().map(this::inline).collect(joining(", ", "(", ")"));
    }
    return wasOpenStep
        ? plist.source().text(value.span())
        : plain.getOrDefault(value, scalar(value));
  }

  /** Writes a typed number, since a bare one would reach a script as a string. */
  private static String scalar(Value value) {
    if (value instanceof IntegerValue integer) {
      return "<*I" + integer.getValue() + ">";
    } else if (value instanceof RealValue real) {
      return "<*R" + real.getValue() + ">";
    } else if (value instanceof BooleanValue bool) {
      return bool.isValue() ? "<*BY>" : "<*BN>";
    } else if (value instanceof DataValue data) {
      return "<" + HexFormat.of().formatHex(data.getValue()) + ">";
    } else if (value instanceof DateValue date) {
      return "<*D" + DATE.format(Instant.ofEpochSecond(date.getEpochSecond())) + ">";
    }
    String text = ((Text) value).getValue();
    String spelt = PlistCharacters.spell(text, text.matches("[\\w.-]+"));
    return ControlEscapes.escape(
        spelt.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t"));
  }
}
