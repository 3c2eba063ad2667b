package dev.oxp.migration.manifest;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.release.AsciiNames;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The title and version that a pack's folder, or else its Info.plist, gives. */
public record PackName(String title, Optional<String> version) {
  private static final Pattern VERSIONED =
      Pattern.compile(
          "(.*?\\p{L}.*?)(?:[ _.-]+[vV]\\.?|[ _.-]*)(\\d+(?:[._-]\\d+)+|(?<=[ _-][vV])\\d+)");

  public static PackName of(Pack pack) {
    String name = pack.name().replaceFirst("(?i)(?<=.)\\.ox[pz]$", "");
    Matcher versioned = VERSIONED.matcher(name);
    boolean hasVersion = versioned.matches();
    Optional<Dictionary> info = pack.file("Info.plist").flatMap(file -> file.plist().dictionary());
    return new PackName(
        info.flatMap(all -> all.string("CFBundleName"))
            .filter(title -> !title.isBlank())
            .orElse((hasVersion ? versioned.group(1) : name).replace('_', ' ')),
        hasVersion
            ? Optional.of(versioned.group(2).replaceAll("[_-]", "."))
            : info.flatMap(all -> Manifest.version(all, "CFBundleShortVersionString"))
                .map(Version::toString));
  }

  String identifier() {
    return "oolite.oxp." + AsciiNames.forFile(title.replace(" ", ""));
  }
}
