package dev.oxp.workspace.merging;

import com.google.gson.JsonElement;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.plist.PlistJson;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.Comparator;
import java.util.Optional;

/**
 * One pack's version of something.
 *
 * @param key of the entry, with dots between the keys of nested dictionaries; empty for all of it
 * @param value where it stands in a plist
 * @param rank a higher one wins whatever the load order: a layer of planetinfo, or a file in its
 *     folder over one in a pack's root
 */
public record Claim(
    ContentKind kind,
    String name,
    String key,
    Pack pack,
    PackFile file,
    Span span,
    Optional<Value> value,
    int rank) {
  /** From the weakest to the strongest, if sorted stably from load order. */
  static final Comparator<Claim> BY_RANK = Comparator.comparingInt(Claim::rank);

  static Claim of(ContentKind kind, String name, Pack pack, PackFile file, Span span) {
    return new Claim(kind, name, "", pack, file, span, Optional.empty(), 0);
  }

  /** A part of it. */
  Claim at(String innerKey, Span innerSpan, Value inner) {
    return new Claim(kind, name, innerKey, pack, file, innerSpan, Optional.of(inner), rank);
  }

  public Optional<JsonElement> json() {
    return value.map(PlistJson::of);
  }

  /** Counted from 1. */
  public int line() {
    return span.equals(Span.START) ? 1 : file.source().position(span.start()).line();
  }

  /** Whether it beats a weaker claim only by the order in which the file system lists the packs. */
  public boolean winsByOrderOver(Claim loser) {
    return rank == loser.rank && !pack.location().startsWith(loser.pack.location());
  }
}
