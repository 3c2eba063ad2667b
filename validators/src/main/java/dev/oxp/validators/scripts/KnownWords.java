package dev.oxp.validators.scripts;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.SoftCache;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.RelatedPacks;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.symbols.SlipIndex;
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

  private static final SoftCache.Group KEPT = new SoftCache.Group(24);

  /** The names in one file, with how often each stands there. */
  private record OfFile(Map<String, Integer> counts, Set<String> members) {
    static OfFile in(PackFile file) {
      OfFile words = new OfFile(new HashMap<>(), new HashSet<>());
      if (!file.isScript()) {
        file.plist().root().ifPresent(words::addValue);
        return words;
      }
      Script script = Script.of(file);
      script.nodes(StringLiteral.class).forEach(literal -> words.add(literal.getValue()));
      script.nodes(Name.class).forEach(name -> words.add(name.getIdentifier()));
      script.lostWords().forEach(words::add);
      script.accesses().forEach(access -> words.members.add(access.name()));
      script.nodes(ObjectProperty.class).forEach(field -> words.members.add(Ast.keyOf(field)));
      return words;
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

  private final SlipIndex own;

  /** Apart, so that a pack with no scripts need not wait for the API's tables. */
  private static final class Tabled {
    static final SlipIndex NAMES = new SlipIndex(MemberChecks.TABLED);
  }

  private KnownWords(List<OfFile> files) {
    for (OfFile words : files) {
      words.counts.forEach((word, count) -> counts.merge(word, count, Integer::sum));
      members.addAll(words.members);
    }
    own = new SlipIndex(counts.keySet());
  }

  static KnownWords of(FileCheck file) {
    return file.workspace().derived(KnownWords.class, file.pack(), KnownWords::onDemand).get();
  }

  private static SoftCache<KnownWords> onDemand(Workspace workspace, Pack pack) {
    List<OfFile> files =
        RelatedPacks.of(workspace, pack).stream()
            .flatMap(related -> related.files().stream())
            .filter(PackFile::isCode)
            .map(each -> each.derived(OfFile.class, OfFile::in))
            .toList();
    return new SoftCache<>(KEPT, () -> new KnownWords(files));
  }

  private static boolean isName(String word) {
    if (word.length() < 5 || word.length() > 80) {
      return false;
    }
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      boolean isLetter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
      if (!isLetter && !(i == 0 ? c == '$' : (c >= '0' && c <= '9') || c == '.' || c == '-')) {
        return false;
      }
    }
    return true;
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
    List<String> found = new ArrayList<>(own.mistypedAs(written));
    if (!members.isEmpty()) {
      found.addAll(Tabled.NAMES.mistypedAs(written));
    }
    if (found.size() > 1) {
      found.sort(
          Comparator.comparingInt((String name) -> -count(name)).thenComparing(name -> name));
    }
    return found.stream();
  }
}
