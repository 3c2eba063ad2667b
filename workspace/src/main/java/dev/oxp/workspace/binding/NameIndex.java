package dev.oxp.workspace.binding;

import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.AiVocabulary;
import dev.oxp.workspace.scripts.RelatedPacks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The {@link NameSite}s of one pack and its {@link RelatedPacks}, by kind and by name. */
public final class NameIndex {

  private record Side(NameKind kind, boolean defines) {}

  private final Map<Side, Map<String, List<NameSite>>> sites = new HashMap<>();
  private final Map<Side, Set<String>> prefixes = new HashMap<>();
  private final Map<PackFile, List<NameSite>> byFile = new HashMap<>();

  private NameIndex(Workspace workspace, Pack pack) {
    List<PackFile> files =
        RelatedPacks.of(workspace, pack).stream()
            .flatMap(each -> each.files().stream())
            .filter(PackFile::isCode)
            .toList();
    for (PackFile file : files) {
      List<NameSite> found =
          file.isScript()
              ? inScript(ScriptModel.of(workspace, pack), file)
              : NameSite.in(workspace, file);
      byFile.put(file, found);
      for (NameSite site : found) {
        Side side = new Side(site.kind(), site.defines());
        if (site.isPrefix()) {
          prefixes.computeIfAbsent(side, unused -> new HashSet<>()).add(site.name());
        } else {
          sites
              .computeIfAbsent(side, unused -> new TreeMap<>())
              .computeIfAbsent(site.name(), unused -> new ArrayList<>(1))
              .add(site);
        }
      }
    }
  }

  /** A draft lacks most of its functions, so the names are those of the last whole model. */
  private static List<NameSite> inScript(ScriptModel model, PackFile file) {
    return model
        .draft()
        .map(
            draft ->
                NameSite.in(draft.earlier(), draft.earlier(file)).stream()
                    .filter(site -> !draft.isEdited(site.file(), site.span()))
                    .toList())
        .orElseGet(() -> NameSite.in(model, file));
  }

  public static NameIndex of(Workspace workspace, Pack pack) {
    return workspace.derived(NameIndex.class, pack, NameIndex::new);
  }

  public static boolean isGames(NameKind kind, String name) {
    return games(kind).anyMatch(name::equals)
        || (kind.equals(NameKind.MISSION_VARIABLE) && name.startsWith("TL_FOR_"));
  }

  /** The names of a kind that the game itself uses. */
  public static Stream<String> games(NameKind kind) {
    if (kind.equals(NameKind.AI_STATE)) {
      return Facts.names(Facts.Table.AI_STATES, Facts.NEWEST)
          .flatMap(ai -> Facts.about(Facts.Table.AI_STATES, ai).stream())
          .map(state -> state.details().get(0));
    }
    return kind.equals(NameKind.AI_MESSAGE)
        ? AiVocabulary.MESSAGES.keySet().stream()
        : kind.games().stream();
  }

  public List<NameSite> in(PackFile file) {
    return byFile.getOrDefault(file, List.of());
  }

  /** The names that are given, or those that are asked for. */
  public Set<String> names(NameKind kind, boolean defines) {
    return sites.getOrDefault(new Side(kind, defines), Map.of()).keySet();
  }

  public List<NameSite> sites(NameKind kind, boolean defines, String name) {
    return sites.getOrDefault(new Side(kind, defines), Map.of()).getOrDefault(name, List.of());
  }

  /** Whether a name is given, or asked for: plainly, or as one that a script puts together. */
  public boolean has(NameKind kind, boolean defines, String name) {
    return !sites(kind, defines, name).isEmpty()
        || prefixes.getOrDefault(new Side(kind, defines), Set.of()).stream()
            .anyMatch(prefix -> !prefix.isEmpty() && name.startsWith(prefix));
  }

  /** Whether a script gives, or asks for, names of a kind of which nothing is known. */
  public boolean hasUnknown(NameKind kind, boolean defines) {
    return prefixes.getOrDefault(new Side(kind, defines), Set.of()).contains("");
  }
}
