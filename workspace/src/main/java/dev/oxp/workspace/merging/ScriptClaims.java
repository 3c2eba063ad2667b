package dev.oxp.workspace.merging;

import dev.oxp.workspace.NameSearch;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.binding.NameSite;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.ScriptSummary;
import dev.oxp.workspace.scripts.WorldScripts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The names that a pack's scripts take in the spaces that all scripts share. */
final class ScriptClaims {
  private ScriptClaims() {}

  /** A script that several packs list is run as the pack's that holds it. */
  static Stream<Claim> worldScripts(Workspace workspace, Pack pack) {
    return WorldScripts.of(workspace, pack).stream()
        .filter(pack::holds)
        .flatMap(
            file -> {
              ScriptSummary script = ScriptSummary.of(file);
              return script.name().stream()
                  .map(
                      name ->
                          Claim.of(ContentKind.WORLD_SCRIPT, name, pack, file, script.nameSpan()));
            });
  }

  /** Its globals and mission variables. A world script that another replaces sets no variable. */
  static Stream<Claim> variables(Workspace workspace, Pack pack, Set<PackFile> replacedByName) {
    List<Claim> claims = new ArrayList<>();
    running(workspace, pack)
        .forEach(
            file -> {
              ScriptSummary script = ScriptSummary.of(file);
              if (!replacedByName.contains(file)) {
                script
                    .globals()
                    .forEach(
                        (name, span) ->
                            claims.add(Claim.of(ContentKind.GLOBAL, name, pack, file, span)));
                script
                    .missionVariables()
                    .forEach(
                        (name, span) ->
                            claims.add(
                                Claim.of(ContentKind.MISSION_VARIABLE, name, pack, file, span)));
              }
            });
    pack.files().stream()
        .filter(file -> file.isPlist() && file.isInReach() && file.text().contains("mission_"))
        .filter(file -> !FileClaims.of(workspace).isReplaced(pack, file))
        .flatMap(file -> NameSite.in(workspace, file).stream())
        .filter(site -> site.defines() && site.kind().equals(NameKind.MISSION_VARIABLE))
        .forEach(
            site ->
                claims.add(
                    Claim.of(
                        ContentKind.MISSION_VARIABLE,
                        site.name(),
                        pack,
                        site.file(),
                        site.span())));
    return claims.stream();
  }

  /** The scripts of a pack that the game may run: not a spare copy, nor one that is replaced. */
  static Stream<PackFile> running(Workspace workspace, Pack pack) {
    return pack.files().stream()
        .filter(file -> file.isScript() && file.isInReach())
        .filter(file -> !FileClaims.of(workspace).isReplaced(pack, file))
        .filter(
            file ->
                WorldScripts.candidates(pack).indexOf(file) == 0
                    || isUsedBy(pack, file)
                    || Facts.find(Facts.Table.FILES, file.path(), workspace.game().release())
                        .isPresent());
  }

  /** Whether another of its pack's files names it. */
  static boolean isUsedBy(Pack pack, PackFile file) {
    return pack.files().stream()
        .anyMatch(
            other -> !other.equals(file) && other.isInReach() && NameSearch.in(other, file.name()));
  }
}
