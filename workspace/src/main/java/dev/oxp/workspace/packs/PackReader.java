package dev.oxp.workspace.packs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxp.dsl.text.DecodedText;
import dev.oxp.dsl.text.DecodedText.Encoding;
import dev.oxp.workspace.packs.Pack.Storage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Lists a pack's files from a folder, an archive and an editor's buffers. It reads none yet. */
public final class PackReader {

  private static final int DEPTH_IN_GAME_FOLDERS = 6;
  private static final int DEPTH_ELSEWHERE = 2;
  private static final int LONGEST_MARK = 4;

  private record OnDisk(FileTime modified, long size) {}

  private record InBuffer(String text, Object disk) {}

  private PackReader() {}

  public static Pack read(Path location) {
    return read(location, Map.of(), Optional.empty());
  }

  /**
   * Lists a pack.
   *
   * @param buffers unsaved text, by absolute path
   * @param previous the same pack as it was; its unchanged files are kept
   */
  public static Pack read(Path location, Map<Path, String> buffers, Optional<Pack> previous) {
    Path absolute = location.toAbsolutePath().normalize();
    Storage storage = storageOf(absolute);
    Map<String, PackFile> files = new HashMap<>();
    String wrapper = "";
    List<String> outsiders = List.of();
    try {
      switch (storage) {
        case ARCHIVE -> {
          Archive archive = Archive.list(absolute, stamp(attributes(absolute)));
          wrapper = archive.wrapper();
          outsiders = archive.outsiders();
          archive.files().forEach(file -> files.put(file.path(), file));
        }
        case FOLDER -> {
          listFolder(absolute, absolute, "", DEPTH_ELSEWHERE, files);
          buffers.forEach((path, text) -> overlay(absolute, files.keySet(), path, text, files));
        }
        case LONE_FILE -> {
          String name = absolute.getFileName().toString();
          String text = buffers.get(absolute);
          files.put(
              name,
              text == null
                  ? onDisk(absolute, absolute, name, attributes(absolute))
                  : buffered(absolute, name, text));
        }
      }
    } catch (IOException e) {
      return new Pack(absolute, storage, "", List.of(), List.of(), Optional.of(e));
    }
    List<PackFile> kept =
        files.values().stream()
            .map(file -> previous.flatMap(p -> p.file(file.path())).map(file::after).orElse(file))
            .toList();
    return new Pack(absolute, storage, wrapper, outsiders, Limits.apply(kept), Optional.empty());
  }

  /**
   * A pack under newer text, without a look at its folder. It is the same pack if that changes
   * nothing.
   */
  public static Pack edited(Pack pack, Map<Path, String> buffers) {
    Map<String, PackFile> files = new HashMap<>();
    buffers.forEach(
        (path, text) -> {
          if (pack.storage() == Storage.FOLDER) {
            overlay(pack.location(), pack.paths(), path, text, files);
          } else if (pack.storage() == Storage.LONE_FILE && path.equals(pack.location())) {
            files.put(pack.name(), buffered(path, pack.name(), text));
          }
        });
    files.replaceAll((path, file) -> pack.file(path).map(file::after).orElse(file));
    files.values().removeIf(file -> pack.file(file.path()).equals(Optional.of(file)));
    if (files.isEmpty()) {
      return pack;
    }
    pack.files().forEach(file -> files.putIfAbsent(file.path(), file));
    return withFiles(pack, files);
  }

  /** A pack as it would be with some files written and others removed. Nothing is written. */
  public static Pack changed(Pack pack, Map<String, byte[]> written, Set<String> removed) {
    Map<String, PackFile> files = new HashMap<>();
    pack.files().forEach(file -> files.put(file.path(), file));
    files.keySet().removeAll(removed);
    written.forEach(
        (path, bytes) ->
            files.put(path, new PackFile(path, new Object(), bytes.length, most -> bytes.clone())));
    return withFiles(pack, files);
  }

  private static Pack withFiles(Pack pack, Map<String, PackFile> files) {
    return new Pack(
        pack.location(),
        pack.storage(),
        pack.wrapper(),
        pack.outsiders(),
        Limits.apply(files.values()),
        pack.cause());
  }

  private static Storage storageOf(Path location) {
    if (Files.isDirectory(location)) {
      return Storage.FOLDER;
    }
    return PackFinder.isArchive(location) ? Storage.ARCHIVE : Storage.LONE_FILE;
  }

  private static void listFolder(
      Path root, Path folder, String prefix, int depth, Map<String, PackFile> files)
      throws IOException {
    for (Path child : childrenOf(folder, prefix)) {
      String name = child.getFileName().toString();
      BasicFileAttributes attributes = attributes(child);
      if (attributes != null && attributes.isRegularFile()) {
        files.put(prefix + name, onDisk(root, child, prefix + name, attributes));
      } else if (attributes == null) {
        // The game loads plists unasked, so report those here. Other files are reported where
        // named.
        if (Files.isSymbolicLink(child) && Layout.known(prefix + name).isPresent()) {
          files.put(prefix + name, onDisk(root, child, prefix + name, null));
        }
      } else if (depth > 0
          && attributes.isDirectory()
          && !PackFinder.isNamedAsPack(child)
          && !PackFinder.leadsBack(child)) {
        boolean isGames = prefix.isEmpty() && Layout.folder(name).isPresent();
        // A linked folder may lead anywhere: list it, but go no further.
        int below = Files.isSymbolicLink(child) ? 0 : isGames ? DEPTH_IN_GAME_FOLDERS : depth - 1;
        if (isGames || (Files.isReadable(child) && Files.isExecutable(child))) {
          listFolder(root, child, prefix + name + "/", below, files);
        }
      }
    }
  }

  private static List<Path> childrenOf(Path folder, String prefix) throws IOException {
    try {
      List<Path> children = PackFinder.children(folder);
      // A folder that can be listed but not entered would seem to hold no files.
      if (!children.isEmpty()) {
        Files.readAttributes(children.get(0), BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      }
      return children;
    } catch (NoSuchFileException vanished) {
      return Files.isDirectory(folder) ? PackFinder.children(folder) : List.of();
    } catch (IOException e) {
      throw prefix.isEmpty() ? e : new IOException(IoErrors.of(e) + ", in its folder " + prefix, e);
    }
  }

  private static PackFile onDisk(
      Path root, Path file, String path, @Nullable BasicFileAttributes attributes) {
    return new PackFile(
        path,
        stamp(attributes),
        attributes == null ? 0 : attributes.size(),
        most -> {
          requireInside(root, file);
          try (InputStream in = HeldFiles.open(file)) {
            return in.readNBytes(most);
          }
        });
  }

  /** Throws unless a file or folder is still in the pack once all links are followed. */
  public static void requireInside(Path pack, Path path) throws IOException {
    Path real;
    try {
      real = path.toRealPath();
    } catch (IOException e) {
      throw Files.isSymbolicLink(path) && !Files.exists(path)
          ? new IOException("it is a link that leads nowhere", e)
          : e;
    }
    if (!real.startsWith(pack) && !real.startsWith(pack.toRealPath())) {
      throw new IOException("it is a link that leads outside the pack");
    }
  }

  /** A file's bytes, within the size limit. */
  public static byte[] readFile(Path file) throws IOException {
    try (InputStream in = HeldFiles.open(file)) {
      byte[] bytes = in.readNBytes(Limits.LARGEST_FILE + 1);
      Limits.checkSize(bytes.length);
      return bytes;
    }
  }

  private static @Nullable BasicFileAttributes attributes(Path file) {
    try {
      return Files.readAttributes(file, BasicFileAttributes.class);
    } catch (IOException absent) {
      return null;
    }
  }

  private static Object stamp(@Nullable BasicFileAttributes file) {
    return file == null ? "absent" : new OnDisk(file.lastModifiedTime(), file.size());
  }

  private static void overlay(
      Path root, Set<String> listed, Path file, String text, Map<String, PackFile> files) {
    if (!file.startsWith(root) || file.equals(root)) {
      return;
    }
    List<String> names = new ArrayList<>();
    root.relativize(file).forEach(name -> names.add(name.toString()));
    if (names.stream().noneMatch(name -> Layout.hasExtension(name, ".oxp"))) {
      String path = Pack.asListed(root, String.join("/", names), listed);
      files.put(path, buffered(file, path, text));
    }
  }

  /** An editor hides a file's encoding and keeps it on saving, so the buffer is read in it too. */
  private static PackFile buffered(Path file, String path, String buffer) {
    AtomicReference<byte[]> encoded = new AtomicReference<>();
    return new PackFile(
        path,
        new InBuffer(buffer, stamp(attributes(file))),
        buffer.length(),
        most -> {
          byte[] bytes = encoded.get();
          if (bytes == null) {
            bytes = encode(file, buffer);
            encoded.set(bytes);
          }
          return bytes.clone();
        });
  }

  private static byte[] encode(Path file, String buffer) throws IOException {
    if (!Files.isRegularFile(file)) {
      return buffer.getBytes(UTF_8);
    }
    Encoding encoding = encodingOf(file);
    if (encoding != Encoding.PLAIN) {
      return encoding.encode(buffer.startsWith("\uFEFF") ? buffer.substring(1) : buffer);
    }
    byte[] typed = buffer.getBytes(UTF_8);
    // A character of the editor's comes from one byte at least, and from no more than in UTF-8.
    long size = Files.size(file);
    if (size < buffer.length() || size > typed.length) {
      return typed;
    }
    byte[] saved = readFile(file);
    return shows(buffer, saved) ? saved : typed;
  }

  private static Encoding encodingOf(Path file) throws IOException {
    try (InputStream in = HeldFiles.open(file)) {
      return DecodedText.of(in.readNBytes(LONGEST_MARK)).encoding();
    }
  }

  /** Whether an editor's text is these bytes unchanged, even if it has misread their encoding. */
  public static boolean shows(String buffer, byte[] saved) {
    return buffer.equals(DecodedText.of(saved).text()) || buffer.equals(new String(saved, UTF_8));
  }
}
