package dev.oxp.gamelink.blame;

import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.Optional;

/**
 * A pack, a file of it, or some text in that file.
 *
 * @param span empty where the line is not known
 */
public record Place(Pack pack, Optional<PackFile> file, Optional<Span> span) {
  static Place of(Pack pack) {
    return new Place(pack, Optional.empty(), Optional.empty());
  }

  static Place of(Pack pack, PackFile file) {
    return new Place(pack, Optional.of(file), Optional.empty());
  }

  static Place of(Pack pack, PackFile file, Span span) {
    return new Place(pack, Optional.of(file), Optional.of(span));
  }

  Place at(Span other) {
    return new Place(pack, file, Optional.of(other));
  }

  public Source source() {
    return file.map(PackFile::source).orElse(Source.EMPTY);
  }

  public Source.Position start() {
    return source().position(span.orElse(Span.START).start());
  }
}
