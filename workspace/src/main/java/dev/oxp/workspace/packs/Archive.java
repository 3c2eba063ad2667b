package dev.oxp.workspace.packs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * The listing of an OXZ.
 *
 * @param wrapper the folder that its contents were wrongly zipped in, with its slash; or nothing
 * @param outsiders the names of entries that lead outside it
 */
record Archive(String wrapper, List<PackFile> files, List<String> outsiders) {
  private static final Pattern LEADS_OUTSIDE =
      Pattern.compile("^([A-Za-z]:)?[/\\\\]|(^|[/\\\\])\\.\\.[/\\\\]");

  /** The archive is past a limit of ours, though the game may well load it. */
  static final class TooLarge extends IOException {
    private static final long serialVersionUID = 1;

    TooLarge(String reason) {
      super(reason);
    }
  }

  static Archive list(Path archive, Object stamp) throws IOException {
    if (Files.size(archive) > Limits.LARGEST_ARCHIVE) {
      throw new TooLarge(
          "it is larger than the limit of " + Limits.megabytes(Limits.LARGEST_ARCHIVE));
    }
    List<? extends ZipEntry> entries;
    List<String> outsiders;
    try (ZipFile zip = open(archive)) {
      if (zip.size() > Limits.MOST_ENTRIES) {
        throw new TooLarge(
            "it has more than the limit of " + Limits.number(Limits.MOST_ENTRIES) + " entries");
      }
      outsiders = zip.stream().map(ZipEntry::getName).filter(LEADS_OUTSIDE.asPredicate()).toList();
      entries = zip.stream().filter(entry -> isListed(entry.getName())).toList();
    }
    String wrapper = wrapperOf(entries.stream().map(ZipEntry::getName));
    List<PackFile> files = new ArrayList<>();
    Multiset<String> names = HashMultiset.create(Lists.transform(entries, ZipEntry::getName));
    Set<String> seen = new HashSet<>();
    for (ZipEntry entry : entries) {
      String name = entry.getName();
      if (name.startsWith(wrapper) && seen.add(name)) {
        boolean isDoubled = names.count(name) > 1;
        files.add(
            new PackFile(
                name.substring(wrapper.length()),
                stamp,
                entry.getSize(),
                most -> read(archive, name, isDoubled, most)));
      }
    }
    return new Archive(wrapper, files, outsiders);
  }

  /**
   * This leaves out what is hidden, and with it any name that leads up and out of the pack. The
   * {@code ./} that tar puts before every name is one more folder to the game.
   */
  private static boolean isListed(String entry) {
    String name = entry.startsWith("./") ? entry.substring(2) : entry;
    return !name.endsWith("/")
        && !name.startsWith("__MACOSX/")
        && !name.startsWith(".")
        && !name.contains("/.");
  }

  private static String wrapperOf(Stream<String> names) {
    return names
        .filter(name -> Layout.fold("/" + name).endsWith("/manifest.plist"))
        .map(name -> name.substring(0, name.lastIndexOf('/') + 1))
        .filter(folder -> Layout.folder(folder.replace("/", "")).isEmpty())
        .min(Comparator.comparingInt(String::length))
        .orElse("");
  }

  /** Reads an entry, up to the size that it claims, since the limits were checked against that. */
  private static byte[] read(Path archive, String name, boolean isDoubled, int most)
      throws IOException {
    try (ZipFile zip = open(archive)) {
      // Of two with one name the game reads the first, and Java's index has the last.
      ZipEntry entry =
          isDoubled
              ? zip.stream().filter(each -> each.getName().equals(name)).findFirst().orElse(null)
              : zip.getEntry(name);
      if (entry == null) {
        throw new NoSuchFileException(name);
      }
      byte[] bytes =
          zip.getInputStream(entry)
              .readNBytes((int) Math.max(0, Math.min(most, entry.getSize() + 1)));
      if (bytes.length > entry.getSize()) {
        throw new IOException("it unpacks to more than the archive says");
      }
      if (bytes.length < most && checksum(bytes) != entry.getCrc()) {
        throw new ZipException("wrong checksum");
      }
      return bytes;
    } catch (ZipException | EOFException damaged) {
      throw new IOException(
          "it is damaged in the archive, so the game cannot read it either", damaged);
    }
  }

  private static long checksum(byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes);
    return sum.getValue();
  }

  /** Windows zips names in its own code page unless they need UTF-8. */
  private static ZipFile open(Path archive) throws IOException {
    // ZipFile's own complaints about a missing or forbidden file are of no particular class.
    archive.getFileSystem().provider().checkAccess(archive, AccessMode.READ);
    try {
      return new ZipFile(archive.toFile(), UTF_8);
    } catch (ZipException notUtf8) {
      try {
        return new ZipFile(archive.toFile(), ISO_8859_1);
      } catch (ZipException damaged) {
        throw new IOException(
            String.valueOf(damaged.getMessage()).matches(".*(encrypted|compression method).*")
                ? "it has a password, or a kind of compression other than Deflate"
                : "it is not a zip archive, or is damaged or cut short",
            damaged);
      }
    }
  }
}
