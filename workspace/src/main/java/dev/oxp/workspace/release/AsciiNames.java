package dev.oxp.workspace.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.hash.Hashing;
import dev.oxp.workspace.packs.Layout;
import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * Names that work on every system, made from names in any script. What ASCII cannot spell is stood
 * for by a short hash, so that different names stay different.
 */
public final class AsciiNames {
  private static final Pattern NOT_FOR_FILES = Pattern.compile("[^A-Za-z0-9._-]+|^\\.");
  private static final Pattern FOREIGN_LETTER =
      Pattern.compile("[\\p{L}\\p{N}\\p{So}&&\\P{ASCII}]");
  private static final int HASH_DIGITS = 8;

  private AsciiNames() {}

  /** A part of a file's name. */
  public static String forFile(String name) {
    return NOT_FOR_FILES
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
        .replaceAll(
            run -> CharMatcher.ascii().matchesAllOf(run.group()) ? "_" : "_" + hash(run.group()));
  }

  /** A word that is fit for a file's name, a ship's key, a role and a mission variable. */
  public static String key(String name, String fallback) {
    String decomposed = Layout.fold(Normalizer.normalize(name, Normalizer.Form.NFD));
    String plain = decomposed.replaceAll("\\p{M}", "");
    String key = CharMatcher.is('_').trimFrom(plain.replaceAll("[^a-z0-9]+", "_"));
    return (key.matches("[a-z].*") ? key : fallback + key)
        + (FOREIGN_LETTER.matcher(plain).find() ? "_" + hash(decomposed) : "");
  }

  private static String hash(String text) {
    return Hashing.sha256().hashString(text, UTF_8).toString().substring(0, HASH_DIGITS);
  }
}
