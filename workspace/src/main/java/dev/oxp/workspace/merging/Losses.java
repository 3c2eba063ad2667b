package dev.oxp.workspace.merging;

import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the claim of another pack that the game takes in place of what stands in a plist. */
public final class Losses {
  /** A claim, and the one that beats it. */
  public record Loss(Claim loser, Claim winner) {}

  private Losses() {}

  /** For the entry or key at an offset. A value that is the same in the winner is no loss. */
  public static Optional<Loss> at(Workspace workspace, Pack pack, PackFile file, int offset) {
    return ContentKind.ofPlists()
        .filter(kind -> workspace.packs().size() > 1 && file.is(kind.plist))
        .flatMap(kind -> PlistClaims.entries(pack, kind))
        .filter(entry -> entry.file().equals(file) && covers(entry, offset))
        .findFirst()
        .flatMap(
            entry ->
                overridden(workspace, entry, offset).or(() -> replaced(workspace, entry, offset)))
        .filter(
            loss ->
                !loss.winner.pack().equals(pack) && !loss.winner.json().equals(loss.loser.json()));
  }

  private static Optional<Loss> overridden(Workspace workspace, Claim entry, int offset) {
    return entry
        .kind()
        .overrides()
        .flatMap(
            kind ->
                PlistClaims.keys(entry)
                    .filter(key -> covers(key, offset))
                    .findFirst()
                    .flatMap(
                        key ->
                            last(
                                key,
                                PlistClaims.named(workspace.packs(), kind, entry.name()).stream()
                                    .flatMap(PlistClaims::keys))))
        .filter(loss -> !loss.winner.pack().equals(entry.pack()));
  }

  private static Optional<Loss> replaced(Workspace workspace, Claim entry, int offset) {
    Stream<Claim> rivals =
        PlistClaims.named(workspace.packs(), entry.kind(), entry.name()).stream()
            .flatMap(PlistClaims::contested);
    return PlistClaims.contested(entry)
        .filter(part -> covers(part, offset))
        .findFirst()
        .flatMap(part -> last(part, rivals));
  }

  private static Optional<Loss> last(Claim own, Stream<Claim> rivals) {
    return rivals
        .filter(rival -> rival.key().equals(own.key()))
        .reduce((weaker, stronger) -> stronger)
        .map(winner -> new Loss(own, winner));
  }

  private static boolean covers(Claim claim, int offset) {
    return claim.span().touches(offset) || claim.value().orElseThrow().span().touches(offset);
  }
}
