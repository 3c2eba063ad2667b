package dev.oxp.gamelink.blame;

import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.oxp.dsl.text.Span;
import dev.oxp.gamelink.blame.PlistSearch.Part;
import dev.oxp.gamelink.log.SearchStep;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.InstalledPacks;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.StringLiteral;

/** The packs that are searched for a fault's cause, in load order. */
final class Suspects {
  /** A file, with the pack that holds it. */
  record File(Pack pack, PackFile file) {}

  private static final int LONGEST_NAME = 200;

  private final Supplier<List<File>> files = Suppliers.memoize(this::listFiles);
  private final Supplier<ListMultimap<String, Place>> texturesOfModels =
      Suppliers.memoize(this::listTexturesOfModels);
  private final Workspace workspace;
  private final boolean isEveryPack;
  private final Map<Pack, Workspace> alone = new HashMap<>();

  Suspects(List<Pack> packs, Game game, boolean isEveryPack) {
    this.workspace =
        Workspace.empty(Path.of(""), game.with(InstalledPacks.NONE), packs).withEveryPack();
    this.isEveryPack = isEveryPack;
  }

  Workspace workspace() {
    return workspace;
  }

  /** The game with one pack, for work that would be slow with hundreds. */
  Workspace alone(Pack pack) {
    return alone.computeIfAbsent(
        pack,
        unused ->
            Workspace.empty(pack.location(), workspace.game(), List.of(pack)).withEveryPack());
  }

  /** Whether these are all that the game loaded, so that no other can be to blame. */
  boolean isEveryPack() {
    return isEveryPack;
  }

  /** The files that the game could read. Of two scripts or AIs with one path it reads the later. */
  List<File> files(Predicate<PackFile> wanted) {
    return files.get().stream().filter(each -> wanted.test(each.file)).toList();
  }

  private List<File> listFiles() {
    Map<Object, File> byPath = new LinkedHashMap<>();
    for (Pack pack : workspace.packs()) {
      for (PackFile file : pack.files()) {
        boolean isMerged = file.folder().orElse("Config").equals("Config");
        if (file.isInReach()) {
          byPath.put(isMerged ? file : file.path(), new File(pack, file));
        }
      }
    }
    return List.copyOf(byPath.values());
  }

  /** The file that the game finds by this name. */
  Optional<File> named(String name) {
    return files(file -> file.name().equalsIgnoreCase(name)).stream().reduce((a, b) -> b);
  }

  /** The entries with a key at the top of the plists of some name, in load order. */
  List<Part> entries(String plist, String key) {
    return workspace.packs().stream()
        .flatMap(
            pack ->
                pack.plists(plist)
                    .flatMap(
                        file ->
                            file.plist().dictionary().flatMap(top -> top.entry(key)).stream()
                                .map(entry -> new Part(pack, file, entry))))
        .toList();
  }

  List<Part> plists(Predicate<PackFile> wanted) {
    return files(file -> file.isPlist() && wanted.test(file)).stream()
        .flatMap(each -> Part.whole(each.pack, each.file))
        .toList();
  }

  /** Looks everywhere. A key alone proves nothing while a pack that may have it too is absent. */
  List<Place> search(List<SearchStep> steps) {
    if (steps.isEmpty() || (steps.get(0).value().isEmpty() && !isEveryPack)) {
      return List.of();
    }
    SearchStep first = steps.get(0);
    String word = (first.value().isEmpty() ? first.key() : first.value()).split("[\\s\"&<]", -1)[0];
    if (!first.name().isEmpty()) {
      return ScriptSearch.members(scriptsWith(first.name()), first.name());
    }
    List<Part> found = PlistSearch.find(plists(file -> file.text().contains(word)), first);
    Stream<Place> inPlists =
        PlistSearch.narrow(found, steps.subList(1, steps.size())).stream().map(Part::place);
    return first.key().isEmpty()
        ? Stream.of(inPlists, inScripts(first.value()), inModels(first.value()))
            .flatMap(places -> places)
            .toList()
        : inPlists.toList();
  }

  List<File> scriptsWith(String text) {
    return files(file -> file.isScript() && file.text().contains(text));
  }

  private Stream<Place> inScripts(String value) {
    return scriptsWith(value).stream()
        .flatMap(
            each ->
                Script.of(each.file)
                    .nodes(StringLiteral.class)
                    .filter(
                        string ->
                            value.startsWith("[")
                                ? string.getValue().contains(value)
                                : string.getValue().equals(value))
                    .map(string -> Place.of(each.pack, each.file, Ast.span(string))));
  }

  private Stream<Place> inModels(String texture) {
    return texture.endsWith(".png") ? texturesOfModels.get().get(texture).stream() : Stream.empty();
  }

  /** Where each model first names each texture. Models are large, so each is read only once. */
  private ListMultimap<String, Place> listTexturesOfModels() {
    ListMultimap<String, Place> places = ArrayListMultimap.create();
    for (File model : files(PackFile::isModel)) {
      String text = model.file.text();
      Set<String> seen = new HashSet<>();
      for (int dot = text.indexOf(".png"); dot >= 0; dot = text.indexOf(".png", dot + 1)) {
        int start = dot;
        while (start > 0
            && dot - start < LONGEST_NAME
            && !Character.isWhitespace(text.charAt(start - 1))) {
          start--;
        }
        Span name = new Span(start, dot + ".png".length());
        if (seen.add(text.substring(start, name.end()))) {
          places.put(text.substring(start, name.end()), Place.of(model.pack, model.file, name));
        }
      }
    }
    return places;
  }
}
