package dev.oxp.cli.folder;

import dev.oxp.workspace.merging.Conflict;
import dev.oxp.workspace.merging.ContentKind;
import dev.oxp.workspace.merging.MergedValues;
import dev.oxp.workspace.merging.PackLinks;
import dev.oxp.workspace.packs.LeftOut;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lists the fixed words of {@code packs}, {@code conflicts} and {@code show}, for the record of
 * what is public.
 */
public final class FolderInventory {
  private FolderInventory() {}

  public static List<String> words() {
    return Stream.of(
            // Only a run chooses a scenario.
            Stream.of(LeftOut.Reason.values())
                .filter(each -> each != LeftOut.Reason.NOT_IN_SCENARIO)
                .map(each -> "packs reason: " + PackListing.label(each)),
            Stream.of(PackLinks.Kind.values()).map(each -> "packs link kind: " + each.label()),
            Stream.of(ContentKind.values()).map(each -> "conflicts kind: " + each.label()),
            Stream.of(Conflict.Verdict.values()).map(each -> "conflicts verdict: " + each.label()),
            MergedValues.kinds().stream().map(each -> "show kind: " + each.label()))
        .flatMap(lines -> lines)
        .toList();
  }
}
