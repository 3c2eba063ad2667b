package dev.oxp.cli.options;

import com.google.common.io.MoreFiles;
import dev.oxp.workspace.packs.AtomicFiles;
import dev.oxp.workspace.packs.IoErrors;
import dev.oxp.workspace.packs.Layout;
import java.io.IOException;
import java.nio.file.Path;

/** The files that an option names for a command's results. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Keeps a page from replacing a file that was named by mistake. */
  public static void requirePageName(Path page) throws IOException {
    if (!Layout.hasExtension(page.toString(), ".html")
        && !Layout.hasExtension(page.toString(), ".htm")) {
      throw new IOException(page + ": the page's name must end in .html.");
    }
  }

  /** Writes a file in one step, and makes its folder if need be. */
  public static void write(Path file, byte[] bytes) throws IOException {
    write(file, () -> AtomicFiles.write(file.toAbsolutePath(), bytes));
  }

  /** Makes the file's folder, writes it in some other way, and words a failure. */
  public static void write(Path file, AtomicFiles.Writing writing) throws IOException {
    try {
      MoreFiles.createParentDirectories(file.toAbsolutePath().normalize());
      writing.run();
    } catch (IOException e) {
      throw new IOException(file + ": cannot write this: " + IoErrors.of(e) + ".", e);
    }
  }
}
