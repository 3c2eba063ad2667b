package dev.oxp.dsl.openstep;

import com.google.common.base.Suppliers;
import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Node;
import dev.oxp.dsl.model.PlistFactory;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.syntax.Fault;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.syntax.PlistKind;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * The dictionaries of a file's top-level entries that were read without a fault. Where the next
 * version of the file has the same text under the same key, the scanner passes over it, and the
 * model gets a copy.
 */
public final class ParsedBlocks {
  public static final ParsedBlocks NONE = new ParsedBlocks("", PlistKind.PLAIN, List.of());

  private final String text;
  private final PlistKind kind;
  private final Supplier<Map<String, Dictionary>> byKey;

  private ParsedBlocks(String text, PlistKind kind, List<Entry> entries) {
    this.text = text;
    this.kind = kind;
    this.byKey = Suppliers.memoize(() -> index(text, entries));
  }

  public static ParsedBlocks of(Source source, PlistKind kind, Value root, Faults faults) {
    List<Fault> found = faults.inOrder();
    // A wrong comment may be reported once for the whole file.
    if (!(root instanceof Dictionary top)
        || found.stream().anyMatch(fault -> fault.kind() == Fault.Kind.INVALID_COMMENT)) {
      return NONE;
    }
    BitSet faulty = new BitSet();
    for (Fault fault : found) {
      mark(faulty, fault.span());
      fault.fix().ifPresent(fix -> fix.edits().forEach(edit -> mark(faulty, edit.span())));
    }
    List<Entry> clean =
        top.getEntries().stream()
            .filter(entry -> entry.getValue() instanceof Dictionary)
            .filter(entry -> faulty.get(entry.getOffset(), entry.span().end() + 1).isEmpty())
            .filter(entry -> !faults.isShadowed(entry.span()))
            .toList();
    return clean.isEmpty() ? NONE : new ParsedBlocks(source.text(), kind, clean);
  }

  private static void mark(BitSet offsets, Span span) {
    offsets.set(span.start(), span.end() + 1);
  }

  /** How a block comment's end is read depends on the comments before it, so those are left out. */
  private static Map<String, Dictionary> index(String text, List<Entry> entries) {
    Map<String, Dictionary> blocks = new HashMap<>();
    int commentEnd = text.indexOf("*/");
    for (Entry entry : entries) {
      if (commentEnd >= 0 && commentEnd < entry.getOffset()) {
        commentEnd = text.indexOf("*/", entry.getOffset());
      }
      if (commentEnd < 0 || commentEnd >= entry.span().end()) {
        blocks.put(entry.name(), (Dictionary) entry.getValue());
      }
    }
    return blocks;
  }

  boolean isOf(PlistKind other) {
    return this != NONE && kind == other;
  }

  /** The block of a key, if a newer text has it unchanged at this offset. */
  Optional<Dictionary> find(String key, String newer, int offset) {
    Dictionary block = byKey.get().get(key);
    return block != null
            && newer.startsWith(text.substring(block.getOffset(), block.span().end()), offset)
        ? Optional.of(block)
        : Optional.empty();
  }

  /** Gives an empty dictionary the entries of a block. The block's model is shared, and stays. */
  static void fill(Dictionary empty, Dictionary block) {
    copyEntries(block, empty, empty.getOffset() - block.getOffset());
  }

  private static void copyEntries(Dictionary from, Dictionary to, int shift) {
    InternalEList<Entry> entries = (InternalEList<Entry>) to.getEntries();
    for (Entry entry : from.getEntries()) {
      Entry copy = (Entry) blank(entry, shift);
      copy.setKey(copy(entry.getKey(), shift));
      copy.setValue(copy(entry.getValue(), shift));
      entries.addUnique(copy);
    }
  }

  private static Value copy(Value value, int shift) {
    if (value instanceof Text string) {
      Text copy = (Text) blank(string, shift);
      copy.setValue(string.getValue());
      int inside = string.getValueOffset();
      copy.setValueOffset(inside < 0 ? inside : inside + shift);
      return copy;
    } else if (value instanceof Dictionary dictionary) {
      Dictionary copy = (Dictionary) blank(dictionary, shift);
      copyEntries(dictionary, copy, shift);
      return copy;
    } else if (value instanceof Array array) {
      Array copy = (Array) blank(array, shift);
      InternalEList<Value> items = (InternalEList<Value>) copy.getItems();
      array.getItems().forEach(item -> items.addUnique(copy(item, shift)));
      return copy;
    }
    Value literal = EcoreUtil.copy(value);
    literal.setOffset(value.getOffset() + shift);
    return literal;
  }

  private static Node blank(Node original, int shift) {
    Node node = (Node) PlistFactory.eINSTANCE.create(original.eClass());
    node.setOffset(original.getOffset() + shift);
    node.setLength(original.getLength());
    return node;
  }
}
