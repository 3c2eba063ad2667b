package dev.oxp.migration.kind;

import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;

/**
 * One kind of migration. It only proposes: its rewrites are checked and written by others.
 *
 * <p>It sees the pack as the kinds before it left it, and is asked again after its rewrites are
 * made, until it proposes no new one. Of two rewrites that touch the same text only the first is
 * made in a round, so nested rewrites need no care.
 */
public interface Migration {
  /** The name that {@code --only} takes. It is public. */
  String name();

  void propose(Workspace workspace, Pack pack, ProposedRewrites proposal);

  /** False where it surely has no quick fix, which spares an editor the asking. */
  default boolean isOfferedAt(PackFile file, Span lines) {
    return true;
  }

  /** Whether it is made only when asked for by name. */
  default boolean isOnRequest() {
    return false;
  }

  /**
   * Whether it says something in another form that the merged data cannot show to be the same, as
   * when a list of actions becomes a script. Any other change to that data fails the self-check.
   *
   * @param plist a name such as {@code shipdata.plist}
   * @param key a key at any depth of that plist, or "" for the whole plist
   */
  default boolean replaces(String plist, String key) {
    return false;
  }
}
