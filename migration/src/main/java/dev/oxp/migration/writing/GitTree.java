package dev.oxp.migration.writing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.PackReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Asks git whether it has a folder's files. */
final class GitTree {
  private static final Pattern BLOB = Pattern.compile("\\d+ blob (\\p{XDigit}+)\t([^\0]+)\0");

  private GitTree() {}

  /**
   * Whether a pack is just as it was last committed. We compare the files ourselves, since {@code
   * git status} runs commands that a pack's own repository may name.
   */
  static boolean isClean(Path folder) {
    try {
      Map<String, String> committed = committed(folder);
      for (Map.Entry<String, String> file : committed.entrySet()) {
        if (!isBlob(Files.readAllBytes(inside(folder, file.getKey())), file.getValue())) {
          return false;
        }
      }
      return !committed.isEmpty()
          && PackReader.read(folder).files().stream()
              .map(PackFile::path)
              .allMatch(committed::containsKey);
    } catch (IOException | InvalidPathException noGitOrNoFile) {
      return false;
    }
  }

  private static Path inside(Path folder, String path) throws IOException {
    Path file = folder.resolve(path);
    PackReader.requireInside(folder, file);
    return file;
  }

  private static Map<String, String> committed(Path folder) throws IOException {
    ProcessBuilder git =
        new ProcessBuilder("git", "-C", folder.toString(), "ls-tree", "-rz", "HEAD");
    // A partial clone would otherwise fetch what it lacks.
    git.environment().putAll(Map.of("GIT_NO_LAZY_FETCH", "1", "GIT_ALLOW_PROTOCOL", ""));
    Process process = git.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    process.getOutputStream().close();
    try (InputStream listing = process.getInputStream()) {
      Map<String, String> hashes = new HashMap<>();
      BLOB.matcher(new String(listing.readAllBytes(), UTF_8))
          .results()
          .forEach(blob -> hashes.put(blob.group(2), blob.group(1)));
      return hashes;
    }
  }

  /** On Windows, git stores text without its carriage returns. */
  private static boolean isBlob(byte[] bytes, String hash) {
    String text = new String(bytes, ISO_8859_1);
    return hash.equals(hashOf(text)) || hash.equals(hashOf(text.replace("\r\n", "\n")));
  }

  @SuppressWarnings("deprecation") // It is git's hash.
  private static String hashOf(String content) {
    return Hashing.sha1()
        .hashString("blob " + content.length() + "\0" + content, ISO_8859_1)
        .toString();
  }
}
