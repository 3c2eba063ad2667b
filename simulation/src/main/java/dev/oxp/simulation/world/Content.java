package dev.oxp.simulation.world;

import dev.oxp.simulation.data.ConfigCatalog;
import dev.oxp.workspace.Workspace;

/** What the game and the packs supply: their files, merged plists and texts. */
public final class Content {
  public final Workspace workspace;
  public final ConfigCatalog catalog;
  public final Texts texts;

  Content(World world, Workspace workspace) {
    this.workspace = workspace;
    catalog = ConfigCatalog.of(workspace);
    texts = new Texts(world);
  }
}
