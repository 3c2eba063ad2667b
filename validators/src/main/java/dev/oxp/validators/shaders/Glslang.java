package dev.oxp.validators.shaders;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import dev.oxp.dsl.glsl.Shader;
import dev.oxp.workspace.packs.PackFile;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs {@code glslangValidator}, the reference compiler of GLSL, if it is on the PATH. */
final class Glslang {
  static final Optional<Path> PROGRAM = find();

  private static final int PATIENCE_SECONDS = 10;
  private static final int LONGEST_OUTPUT = 1 << 16;
  private static final Pattern ERROR =
      Pattern.compile("(?m)^ERROR: \\d+:(\\d{1,8}): (?:'' :)?(.*)");
  private static final Pattern CONTINUED_LINE = Pattern.compile("\\\\[\\r\\n]");

  /** The compiler's first error; those after it mostly follow from it. */
  record Complaint(int line, String text) {}

  private record Verdict(Optional<Complaint> complaint) {}

  private Glslang() {}

  /** Compiles a shader as {@code vert} or {@code frag}, once for each version of its file. */
  static Optional<Complaint> complaint(PackFile file, String stage) {
    return file.derived(
            Verdict.class,
            shader -> new Verdict(PROGRAM.flatMap(p -> compile(p, shader.text(), stage))))
        .complaint;
  }

  private static Optional<Complaint> compile(Path program, String source, String stage) {
    // Drivers join continued lines, which this version of GLSL does not allow.
    if (CONTINUED_LINE.matcher(source).find()) {
      return Optional.empty();
    }
    // The compiler would follow an #include to any file on disk. No driver does.
    String text =
        "#version 120\n"
            + Shader.prefix()
            + "#line 0\n"
            + source.replaceAll("\\binclude\\b", "include_");
    Matcher error = ERROR.matcher(run(program, stage, text));
    if (!error.find()) {
      return Optional.empty();
    }
    String said =
        error.group(2).replaceAll("\\binclude_\\b", "include").replaceAll("[\\s\\p{Cc}]+", " ");
    return Optional.of(new Complaint(Integer.parseInt(error.group(1)), said.strip()));
  }

  /** The compiler's output, which is empty if it cannot run. */
  private static String run(Path program, String stage, String text) {
    try {
      Process process =
          new ProcessBuilder(program.toString(), "--stdin", "-S", stage)
              .redirectErrorStream(true)
              .start();
      CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS, Runnable::run)
          .execute(process::destroyForcibly);
      try (InputStream out = process.getInputStream()) {
        try (OutputStream in = process.getOutputStream()) {
          in.write(text.getBytes(UTF_8));
        }
        return new String(out.readNBytes(LONGEST_OUTPUT), UTF_8);
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException failed) {
      return "";
    }
  }

  /** A relative entry of the PATH could lead into the pack, so it does not count. */
  private static Optional<Path> find() {
    return Splitter.on(File.pathSeparatorChar)
        .splitToStream(Objects.toString(System.getenv("PATH"), ""))
        .flatMap(
            folder -> Stream.of("", ".exe").map(end -> new File(folder, "glslangValidator" + end)))
        .filter(file -> file.isAbsolute() && file.isFile() && file.canExecute())
        .map(File::toPath)
        .findFirst();
  }
}
