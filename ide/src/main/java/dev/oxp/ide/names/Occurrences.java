package dev.oxp.ide.names;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Nodes;
import dev.oxp.workspace.binding.References;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.symbols.Reference;
import dev.oxp.workspace.symbols.Resolution;
import dev.oxp.workspace.symbols.Symbols;
import dev.oxp.workspace.text.ExpandedText;
import dev.oxp.workspace.text.TextCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Finds every name in a file. Where a text could be two symbols, the one added first wins. */
public final class Occurrences {
  private static final String DAMAGED = "_DAMAGED";

  private record ByFile(Map<PackFile, List<Occurrence>> found) {}

  /** A symbol, and the part of a text that spells it. */
  private record Meaning(Symbol symbol, Word word) {}

  private final FileView view;
  private final Symbols symbols;
  private final List<Occurrence> found = new ArrayList<>();
  private final BitSet claimed = new BitSet();
  private final Map<Span, Set<Symbol>> meanings = new HashMap<>();

  private Occurrences(FileView view) {
    this.view = view;
    this.symbols = Symbols.of(view.workspace());
  }

  /** The names of a file, in the order written. */
  public static List<Occurrence> in(FileView view) {
    return view.workspace()
        .local(ByFile.class, unused -> new ByFile(new ConcurrentHashMap<>()))
        .found
        .computeIfAbsent(view.file(), unused -> new Occurrences(view).find());
  }

  public static Optional<Occurrence> at(FileView view, int offset) {
    return in(view).stream().filter(occurrence -> occurrence.span().touches(offset)).findFirst();
  }

  /** Whether a script uses the same string as a name of another kind too. */
  static boolean hasTwoMeanings(Occurrence use) {
    return use.view().file().isScript()
        && in(use.view()).stream()
            .anyMatch(
                other -> other.span().equals(use.span()) && !other.symbol().equals(use.symbol()));
  }

  private List<Occurrence> find() {
    PackFile file = view.file();
    if (file.isModel()) {
      new PlistNames(view, this).addTexturesOfModel();
    } else if (file.isPlist() || file.isMission() || file.isScript()) {
      if (file.isPlist()) {
        new PlistNames(view, this).add();
      }
      new StoryNames(view, this).add();
      new ScriptNames(view, this).add();
      new SharedNames(view, this).add();
      References.in(view.workspace(), file).forEach(this::add);
      ExpandedText.in(view.workspace(), file).forEach(passage -> addLookups(passage.text(), true));
      Nodes.texts(view).forEach(this::addUnambiguous);
      if (file.isScript()) {
        new CodeNames(view, this).add();
      }
    }
    found.sort(Comparator.comparingInt(occurrence -> occurrence.span().start()));
    return List.copyOf(found);
  }

  void add(Symbol symbol, Span span, boolean defines) {
    if (claimed.get(span.start(), span.end()).isEmpty()) {
      claimed.set(span.start(), span.end());
      meanings.put(span, new HashSet<>(Set.of(symbol)));
      found.add(new Occurrence(symbol, view, span, defines));
    }
  }

  void add(Symbol symbol, Text text, Word word, boolean defines) {
    if (!word.text().isEmpty()) {
      add(symbol, span(text, word), defines);
    }
  }

  void add(Namespace namespace, Text text, Word word) {
    add(new Reference(namespace, text, word, ""));
  }

  /** One string may flow to several places in scripts, and is then a name of each kind. */
  void addMeaning(Symbol symbol, Text text, Word word, boolean defines) {
    if (word.text().isEmpty()) {
      return;
    }
    Span span = span(text, word);
    Set<Symbol> known = meanings.get(span);
    if (known == null) {
      add(symbol, span, defines);
    } else if (view.file().isScript() && known.add(symbol)) {
      found.add(new Occurrence(symbol, view, span, defines));
    }
  }

  void addMeaning(Namespace namespace, Text text, boolean defines) {
    Meaning meaning = meaning(new Reference(namespace, text, text.whole(), ""));
    addMeaning(meaning.symbol, text, meaning.word, defines);
  }

  boolean isClaimed(Text text) {
    return claimed.get(text.getValueOffset() < 0 ? text.getOffset() : text.getValueOffset());
  }

  private Span span(Text text, Word word) {
    return text.getValueOffset() >= 0
        ? text.span(word)
        : new ExpandedText(view.file(), text, Optional.empty()).span(word);
  }

  private void add(Reference reference) {
    Meaning meaning = meaning(reference);
    add(meaning.symbol, reference.text(), meaning.word, false);
  }

  private Meaning meaning(Reference reference) {
    Word word = reference.word();
    String name = word.text();
    Namespace namespace = reference.namespace();
    if (namespace == Namespace.ROLE && name.startsWith("[") && name.endsWith("]")) {
      String key = name.substring(1, name.length() - 1);
      return new Meaning(symbol(Namespace.SHIP, key), new Word(key, word.index() + 1));
    } else if (namespace == Namespace.EQUIPMENT && name.endsWith(DAMAGED)) {
      String key = name.substring(0, name.length() - DAMAGED.length());
      return new Meaning(symbol(namespace, key), new Word(key, word.index()));
    } else if (namespace == Namespace.SOUND && name.startsWith("[") && name.endsWith("]")) {
      return new Meaning(symbol(Namespace.CUSTOM_SOUND, name), word);
    }
    // A shader may be named without its extension, which then follows from the key.
    Optional<Symbol> fragment =
        reference.via().equals("fragment_shader")
            ? file(namespace, name + ".fragment").or(() -> file(namespace, name + ".frag"))
            : Optional.empty();
    return new Meaning(fragment.orElseGet(() -> symbol(namespace, name)), word);
  }

  /** A missile's key is also the role of its ship, and the two must change together. */
  Symbol symbol(Namespace namespace, String name) {
    if (namespace == Namespace.WEAPON) {
      return new Symbol.Named(
          Namespace.EQUIPMENT, exists(Namespace.EQUIPMENT, "EQ_" + name) ? "EQ_" + name : name);
    } else if (namespace == Namespace.ROLE && exists(Namespace.EQUIPMENT, name)) {
      return new Symbol.Named(Namespace.EQUIPMENT, name);
    }
    return file(namespace, name).orElse(new Symbol.Named(namespace, name));
  }

  Optional<Symbol> file(Namespace namespace, String name) {
    return namespace.isFile()
        ? symbols.file(namespace, name).map(Symbol.File::new)
        : Optional.empty();
  }

  /** Adds the names that mean the same under any key: files, {@code EQ_...} and {@code [key]}. */
  private void addUnambiguous(Text text) {
    String value = text.getValue();
    if (isClaimed(text)) {
      return;
    }
    if (value.startsWith("EQ_") && exists(Namespace.EQUIPMENT, value.replace(DAMAGED, ""))) {
      add(Namespace.EQUIPMENT, text, text.whole());
    } else if (value.matches("[^\\n]+\\.[a-zA-Z]{2,}")) {
      Arrays.stream(Namespace.values())
          .flatMap(namespace -> file(namespace, value).stream())
          .findFirst()
          .ifPresent(file -> add(file, text, text.whole(), false));
    } else if (value.startsWith("[") && exists(Namespace.CUSTOM_SOUND, value)) {
      add(Namespace.CUSTOM_SOUND, text, text.whole());
    }
    addLookups(text, false);
  }

  private void addLookups(Text text, boolean isExpanded) {
    TextCode.lookups(text.getValue())
        .map(TextCode.Lookup::key)
        .filter(key -> isExpanded || exists(Namespace.DESCRIPTION, key.text()))
        .forEach(key -> add(Namespace.DESCRIPTION, text, key));
  }

  private boolean exists(Namespace namespace, String name) {
    return symbols.resolve(namespace, name) instanceof Resolution.Found;
  }
}
