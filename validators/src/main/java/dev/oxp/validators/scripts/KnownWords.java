package dev.oxp.validators.scripts;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.SoftCache;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.RelatedPacks;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.symbols.Slips;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ObjectProperty;
import org.mozilla.javascript.ast.StringLiteral;

/**
 * The names that a pack and its related packs use, for finding the one that a lone name was meant
 * to be.
 */
final class KnownWords {
  private static final CharMatcher LETTER =
      CharMatcher.inRange('a', 'z').or(CharMatcher.inRange('A', 'Z')).or(CharMatcher.is('_'));
  private static final CharMatcher FIRST = LETTER.or(CharMatcher.is('$'));
  private static final CharMatcher LATER =
      LETTER.or(CharMatcher.anyOf("0123456789.-")).precomputed();

  private static final SoftCache.Group KEPT = new SoftCache.Group(24);

  private record Key(Path pack) {}

  /** The names in one file, with how often each stands there. */
  private record OfFile(Map<String, Integer> counts, Set<String> members) {
    static OfFile in(PackFile file) {
      OfFile words = new OfFile(new HashMap<>(), new HashSet<>());
      if (!file.isScript()) {
        file.plist().root().ifPresent(words::addValue);
        return words.compact();
      }
      Script script = Script.of(file);
      script.nodes(StringLiteral.class).forEach(literal -> words.add(literal.getValue()));
      script.nodes(Name.class).forEach(name -> words.add(name.getIdentifier()));
      script.lostWords().forEach(words::add);
      script.accesses().forEach(access -> words.members.add(access.name()));
      script.nodes(ObjectProperty.class).forEach(field -> words.members.add(Ast.keyOf(field)));
      return words.compact();
    }

    private OfFile compact() {
      return new OfFile(Map.copyOf(counts), Set.copyOf(members));
    }

    private void addValue(Value value) {
      if (value instanceof Text text) {
        add(text.getValue());
      } else if (value instanceof Dictionary dictionary) {
        for (Entry entry : dictionary.getEntries()) {
          add(entry.name());
          addValue(entry.getValue());
        }
      } else {
        Values.items(value).forEach(this::addValue);
      }
    }

    private void add(String word) {
      if (isName(word)) {
        counts.merge(word, 1, Integer::sum);
      }
    }
  }

  private final Map<String, Integer> counts = new HashMap<>();
  private final Set<String> members = new HashSet<>();

  /** By their first two letters or their last two, of which a slip changes only one pair. */
  private final Map<String, List<String>> byEnd;

  /** Apart, so that a pack with no scripts need not wait for the API's tables. */
  private static final class Tabled {
    static final Map<String, List<String>> BY_END = index(MemberChecks.TABLED);
  }

  private static Map<String, List<String>> index(Set<String> words) {
    Map<String, List<String>> index = new HashMap<>();
    words.forEach(
        word ->
            Slips.keys(word)
                .forEach(
                    key -> index.computeIfAbsent(key, unused -> new ArrayList<>(2)).add(word)));
    return index;
  }

  private KnownWords(List<OfFile> files) {
    for (OfFile words : files) {
      words.counts.forEach((word, count) -> counts.merge(word, count, Integer::sum));
      members.addAll(words.members);
    }
    byEnd = index(counts.keySet());
  }

  static KnownWords of(FileCheck file) {
    Path location = file.pack().location();
    return file.workspace()
        .derived(
            new Key(location),
            snapshot -> {
              List<OfFile> files =
                  RelatedPacks.of(snapshot, RelatedPacks.at(snapshot, location)).stream()
                      .flatMap(pack -> pack.files().stream())
                      .filter(PackFile::isCode)
                      .map(each -> each.derived(OfFile.class, OfFile::in))
                      .toList();
              return new SoftCache<>(KEPT, () -> new KnownWords(files));
            })
        .get();
  }

  static boolean isName(String word) {
    return word.length() >= 5
        && word.length() <= 80
        && FIRST.matches(word.charAt(0))
        && LATER.negate().indexIn(word, 1) < 0;
  }

  int count(String word) {
    return counts.getOrDefault(word, 0);
  }

  /** The name of a member, the author's or the game's, that this one is surely a slip for. */
  Optional<String> meantMember(String written) {
    return slips(written)
        .filter(name -> members.contains(name) || MemberChecks.TABLED.contains(name))
        .findFirst();
  }

  /** The names that one is surely a slip for, the most used first. */
  Stream<String> slips(String written) {
    return Slips.keys(written)
        .flatMap(
            key ->
                Stream.concat(
                    byEnd.getOrDefault(key, List.of()).stream(),
                    members.isEmpty()
                        ? Stream.empty()
                        : Tabled.BY_END.getOrDefault(key, List.of()).stream()))
        .filter(name -> Slips.isMistyped(written, name))
        .sorted(Comparator.comparingInt((String name) -> -count(name)).thenComparing(name -> name));
  }
}
