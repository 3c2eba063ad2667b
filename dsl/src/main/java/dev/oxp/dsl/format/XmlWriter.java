package dev.oxp.dsl.format;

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
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.xml.XmlReader;
import java.time.Instant;
import java.util.Base64;
import java.util.List;

/** Writes a plist in XML. */
final class XmlWriter {
  private final Plist plist;
  private final OutputLines lines;

  private XmlWriter(Plist plist, List<Comment> comments) {
    this.plist = plist;
    this.lines = new OutputLines(plist.source(), comments.stream().map(Comment::inXml).toList());
  }

  static String write(Plist plist, List<Comment> comments) {
    XmlWriter writer = new XmlWriter(plist, comments);
    OutputLines lines = writer.lines;
    lines.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    lines.line(
        "<!DOCTYPE plist PUBLIC \"-//Apple//DTD PLIST 1.0//EN\""
            + " \"http://www.apple.com/DTDs/PropertyList-1.0.dtd\">");
    lines.line("<plist version=\"1.0\">");
    writer.value(plist.root().orElseThrow());
    lines.commentsBefore(Integer.MAX_VALUE);
    lines.line("</plist>");
    return lines.finish();
  }

  private void value(Value value) {
    if (value instanceof Dictionary dictionary) {
      block(
          value,
          "dict",
          dictionary.getEntries().isEmpty(),
          () -> dictionary.getEntries().forEach(this::entry));
    } else if (value instanceof Array array) {
      block(
          value, "array", array.getItems().isEmpty(), () -> array.getItems().forEach(this::value));
    } else {
      single(value, scalar(value));
    }
  }

  private void entry(Entry entry) {
    single(entry.getKey(), "<key>" + spell(entry.name()) + "</key>");
    value(entry.getValue());
  }

  private void block(Value value, String tag, boolean isEmpty, Runnable content) {
    lines.commentsBefore(value.getOffset());
    if (isEmpty
        && !lines.hasCommentBefore(value.span().end())
        && lines.mayJoin(value.getOffset(), value.span().end())) {
      single(value, "<" + tag + "/>");
      return;
    }
    lines.item(value.getOffset(), "<" + tag + ">");
    lines.open(value.getOffset());
    content.run();
    lines.close(value.span().end(), "</" + tag + ">");
  }

  private void single(Value value, String line) {
    lines.item(value.getOffset(), line);
    lines.reach(value.span().end());
  }

  private String scalar(Value value) {
    if (value instanceof IntegerValue integer) {
      return "<integer>" + integer.getValue() + "</integer>";
    } else if (value instanceof RealValue real) {
      String written =
          plist.format() == Plist.Format.XML ? plist.source().text(value.span()).strip() : "";
      return "<real>"
          + (written.matches("[-+.\\deE]+") ? written : String.valueOf(real.getValue()))
          + "</real>";
    } else if (value instanceof BooleanValue bool) {
      return "<" + bool.isValue() + "/>";
    } else if (value instanceof DataValue data) {
      return "<data>" + Base64.getEncoder().encodeToString(data.getValue()) + "</data>";
    } else if (value instanceof DateValue date) {
      return "<date>" + Instant.ofEpochSecond(date.getEpochSecond()) + "</date>";
    }
    return "<string>" + spell(((Text) value).getValue()) + "</string>";
  }

  /** The game takes a backslash, U and four digits for an escape even in XML. */
  private static String spell(String text) {
    return ControlEscapes.escape(
        XmlReader.spell(text).replaceAll("\\\\(?=U\\p{XDigit}{4})", "\\\\U005C"));
  }
}
