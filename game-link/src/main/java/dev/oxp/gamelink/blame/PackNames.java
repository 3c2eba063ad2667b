package dev.oxp.gamelink.blame;

import dev.oxp.gamelink.log.LoadedGame;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Pack;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells which pack a log means. A player's copy is often named otherwise than the author's folder:
 * by its identifier, if the expansion manager installed it, or with its version.
 */
final class PackNames {
  private static final Pattern EXTENSION = Pattern.compile("(?i)\\.ox[pz]$");
  private static final Pattern VERSION = Pattern.compile("(?i)[-_ .]v?\\d[-\\d._]{0,30}[a-z]?$");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  private PackNames() {}

  /** The pack that fits a name best, if just one does. */
  static Optional<Pack> find(String logged, List<Pack> packs) {
    String stem = stem(logged);
    String bare = bare(logged);
    return Stream.<Predicate<Pack>>of(
            pack -> pack.name().equalsIgnoreCase(logged),
            pack -> stem(pack.name()).equalsIgnoreCase(stem),
            pack -> Manifest.of(pack).identifier().filter(stem::equalsIgnoreCase).isPresent(),
            pack -> !bare.isEmpty() && names(pack).map(PackNames::bare).anyMatch(bare::equals))
        .map(fits -> packs.stream().filter(fits).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .filter(found -> found.size() == 1 || found.get(0).name().equalsIgnoreCase(logged))
        .map(found -> found.get(0));
  }

  /** The loaded pack that is named as a script is, if just one is. */
  static Optional<String> namedLike(String script, LoadedGame game) {
    String name = bare(script.replaceFirst("(\\.js)?\\.anon-script.*", ""));
    List<String> alike =
        game.packs().stream()
            .filter(
                pack ->
                    bare(pack).equals(name)
                        || bare(withoutVersion(pack).replaceFirst(".*\\.", "")).equals(name))
            .toList();
    return alike.size() == 1 && !name.isEmpty() ? Optional.of(alike.get(0)) : Optional.empty();
  }

  static String stem(String name) {
    return EXTENSION.matcher(name).replaceFirst("");
  }

  private static Stream<String> names(Pack pack) {
    Manifest manifest = Manifest.of(pack);
    return Stream.of(
            Optional.of(pack.name()),
            manifest.identifier(),
            manifest.manifest().flatMap(entries -> entries.string("title")))
        .flatMap(Optional::stream);
  }

  private static String withoutVersion(String name) {
    return VERSION.matcher(stem(name)).replaceFirst("");
  }

  private static String bare(String name) {
    return PUNCTUATION.matcher(withoutVersion(name)).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
