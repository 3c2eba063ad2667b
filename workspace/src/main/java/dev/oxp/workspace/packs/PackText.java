package dev.oxp.workspace.packs;

import com.google.common.base.Splitter;
import java.util.LinkedHashMap;
import java.util.Map;

/** A pack as one text, each file under a line such as {@code //- Config/shipdata.plist}. */
public final class PackText {
  private PackText() {}

  /** The files' texts by their paths, in order. */
  public static Map<String, String> files(String text) {
    Map<String, String> files = new LinkedHashMap<>();
    for (String part : Splitter.on("//- ").omitEmptyStrings().split(text.replace("\r", ""))) {
      int end = part.indexOf('\n');
      files.put(part.substring(0, end), part.substring(end + 1));
    }
    return files;
  }
}
