package dev.oxp.validators.assets;

import dev.oxp.dsl.model.Values;
import dev.oxp.validators.names.UnresolvedNames;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Scripts;
import dev.oxp.workspace.scripts.WorldScripts;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the scripts that wait for the game's events, and that nothing loads. */
final class OrphanScripts {
  /** The words by which authors mark a file that is not meant to be loaded. */
  private static final Pattern SET_ASIDE =
      Pattern.compile(
          "(?i)copy|backup|unused|disabled|example|sample|demo|template|draft|(?<![a-z])(old|bak|orig|original|test|wip)(?![a-z])");

  private static final Pattern FOR_OTHERS = Pattern.compile("(?i)librar|framework|resources");

  private OrphanScripts() {}

  /** The first event handler of a script, if it was surely meant to be loaded and is not. */
  static Optional<Access> idleHandler(PackCheck check, PackFile file) {
    if (!file.isScript()
        || !file.path().equals("Scripts/" + file.name())
        || SET_ASIDE.matcher(file.name()).find()
        || WorldScripts.isCandidate(file.name())
        || !loadsAnything(check.pack())
        || isLibrary(check.pack())
        || !Scripts.of(check.workspace()).kinds(Script.of(file)).isEmpty()) {
      return Optional.empty();
    }
    return Script.of(file)
        .topLevelMembers()
        .filter(member -> Api.isHandler(member.name()))
        .findFirst()
        .filter(unused -> !mayBeNamed(check, file) && !isEarlierVersion(check, file));
  }

  /** A pack of resources leaves the loading to other packs. */
  private static boolean loadsAnything(Pack pack) {
    return pack.files().stream().anyMatch(AssetUses::isLoadedUnasked);
  }

  /** A library holds scripts for other packs beside its own. */
  private static boolean isLibrary(Pack pack) {
    return pack.entries("manifest.plist")
        .map(Pack.Declared::entry)
        .filter(entry -> Set.of("identifier", "title", "tags").contains(entry.name()))
        .flatMap(
            entry ->
                Stream.concat(Stream.of(entry.getValue()), Values.items(entry.getValue()).stream()))
        .flatMap(value -> Values.string(value).stream())
        .anyMatch(text -> FOR_OTHERS.matcher(text).find());
  }

  /** A name in a comment or a readme counts: the author knows of the file, and has left it out. */
  private static boolean mayBeNamed(PackCheck check, PackFile script) {
    FileNameIndex.Wanted wanted = FileNameIndex.Wanted.of(script);
    return check.pack().files().stream()
            .filter(file -> !file.equals(script))
            .anyMatch(
                file ->
                    (file.isScript() && FileNameIndex.of(file).mayBuild(wanted))
                        || ((file.isCode() || isReadme(file))
                            && Layout.fold(file.text()).contains(wanted.name())))
        || check.workspace().mentions(script.name(), file -> !file.equals(script))
        || isMisspeltSomewhere(check, script);
  }

  private static boolean isReadme(PackFile file) {
    return Stream.of(".txt", ".md", ".rtf").anyMatch(end -> Layout.hasExtension(file.path(), end));
  }

  /** That mistake has a message of its own. */
  private static boolean isMisspeltSomewhere(PackCheck check, PackFile script) {
    return check.pack().files().stream()
        .filter(PackFile::isCode)
        .map(file -> new FileCheck(check, file))
        .anyMatch(
            file ->
                UnresolvedNames.in(file, namespace -> true).stream()
                    .anyMatch(
                        name ->
                            UnresolvedNames.meant(file, name).equals(Optional.of(script.name()))));
  }

  /**
   * Whether a script that is loaded has the same {@code this.name}, or the same file name but for
   * its numbers.
   */
  private static boolean isEarlierVersion(PackCheck check, PackFile file) {
    Scripts scripts = Scripts.of(check.workspace());
    Optional<String> name = Script.of(file).name();
    return check.pack().files().stream()
        .filter(other -> other.isScript() && !other.equals(file))
        .filter(other -> !scripts.kinds(Script.of(other)).isEmpty())
        .anyMatch(
            other ->
                (name.isPresent() && Script.of(other).name().equals(name))
                    || withoutVersion(other).equals(withoutVersion(file)));
  }

  private static String withoutVersion(PackFile file) {
    return Layout.fold(file.name()).replaceAll("[ _-]v(?=\\d)|[^a-z]", "");
  }
}
