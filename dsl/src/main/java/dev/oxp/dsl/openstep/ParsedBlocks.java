package dev.oxp.dsl.openstep;

import static java.util.Objects.requireNonNullElseGet;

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
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * The dictionaries of a file's top-level entries that were read without a fault. Where the next
 * version of the file has the same text under the same key, the scanner passes over it, and the
 * model gets a copy.
 */
public final class ParsedBlocks {
  public static final ParsedBlocks NONE =
      new ParsedBlocks("", PlistKind.PLAIN, List.of(), Map.of());

  /** A dictionary, and the checks that its text has passed in this version or an earlier one. */
  record Block(Dictionary dictionary, Set<Object> passed) {}

  private record Index(Map<String, Block> byKey, Map<Value, Block> byValue) {}

  private final String text;
  private final PlistKind kind;
  private final Supplier<Index> index;

  private ParsedBlocks(
      String text, PlistKind kind, List<Entry> entries, Map<Value, Set<Object>> passed) {
    this.text = text;
    this.kind = kind;
    this.index = Suppliers.memoize(() -> index(text, entries, passed));
  }

  /** Takes a file's model, what was copied into it, and all its faults. */
  public static ParsedBlocks of(
      Source source, PlistKind kind, Value root, Map<Value, Set<Object>> copies, Faults faults) {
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
    return clean.isEmpty() ? NONE : new ParsedBlocks(source.text(), kind, clean, copies);
  }

  private static void mark(BitSet offsets, Span span) {
    offsets.set(span.start(), span.end() + 1);
  }

  /** How a block comment's end is read depends on the comments before it, so those are left out. */
  private static Index index(String text, List<Entry> entries, Map<Value, Set<Object>> passed) {
    Index index = new Index(new HashMap<>(), new HashMap<>());
    int commentEnd = text.indexOf("*/");
    for (Entry entry : entries) {
      if (commentEnd >= 0 && commentEnd < entry.getOffset()) {
        commentEnd = text.indexOf("*/", entry.getOffset());
      }
      if (commentEnd < 0 || commentEnd >= entry.span().end()) {
        Dictionary dictionary = (Dictionary) entry.getValue();
        Block block =
            new Block(
                dictionary,
                requireNonNullElseGet(passed.get(dictionary), CopyOnWriteArraySet::new));
        index.byKey.put(entry.name(), block);
        index.byValue.put(dictionary, block);
      }
    }
    return index;
  }

  /** Notes that a check finds nothing in the text of a top-level value. */
  public void pass(Value value, Object check) {
    Block block = index.get().byValue.get(value);
    if (block != null) {
      block.passed.add(check);
    }
  }

  public boolean hasPassed(Value value, Object check) {
    Block block = index.get().byValue.get(value);
    return block != null && block.passed.contains(check);
  }

  public boolean anyPassed(Object check) {
    return index.get().byKey.values().stream().anyMatch(block -> block.passed.contains(check));
  }

  boolean isOf(PlistKind other) {
    return this != NONE && kind == other;
  }

  /** The block of a key, if a newer text has it unchanged at this offset. */
  Optional<Block> find(String key, String newer, int offset) {
    return Optional.ofNullable(index.get().byKey.get(key))
        .filter(
            block -> {
              Span span = block.dictionary.span();
              int end = Math.min(newer.length(), offset + block.dictionary.getLength());
              // Quicker than comparing in place, which Java 17 does one character at a time.
              return newer.substring(offset, end).equals(text.substring(span.start(), span.end()));
            });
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
