package dev.oxp.cli;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.util.Providers;
import dev.oxp.dsl.openstep.PlistRuntimeModule;
import dev.oxp.dsl.openstep.PlistStandaloneSetup;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parsetree.reconstr.IParseTreeConstructor;

/**
 * The yardstick of a cold check: Xtext's generated set-up, as far as a parser. It parses nothing.
 */
final class StockXtext extends PlistStandaloneSetup {
  public static void main(String[] unused) {
    new StockXtext().createInjectorAndDoEMFRegistration().getInstance(IParser.class);
  }

  /** The grammar is generated without a serializer. */
  @Override
  public Injector createInjector() {
    return Guice.createInjector(
        new PlistRuntimeModule(),
        binder -> binder.bind(IParseTreeConstructor.class).toProvider(Providers.of(null)));
  }

  /** A command that runs this as the launcher runs oxp, with a class-data archive of its own. */
  static List<String> command(Path scratch) throws IOException, InterruptedException {
    // Only jars can be archived.
    Path jar = scratch.resolve("stock.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        InputStream in = StockXtext.class.getResourceAsStream("StockXtext.class")) {
      out.putNextEntry(new JarEntry("dev/oxp/cli/StockXtext.class"));
      in.transferTo(out);
    }
    Path classes = scratch.resolve("stock.txt");
    String archive = "-XX:SharedArchiveFile=" + scratch.resolve("stock.jsa");
    String main = StockXtext.class.getName();
    for (List<String> step :
        List.of(
            java(jar, "-XX:DumpLoadedClassList=" + classes, main),
            java(jar, "-Xshare:dump", "-XX:SharedClassListFile=" + classes, archive))) {
      if (new ProcessBuilder(step)
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.INHERIT)
              .start()
              .waitFor()
          != 0) {
        throw new IOException("This failed: " + step);
      }
    }
    return java(jar, "-Xshare:on", archive, main);
  }

  private static List<String> java(Path jar, String... arguments) {
    return Stream.concat(
            Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:NewRatio=5",
                "-cp",
                "target/launcher/oxp.jar" + File.pathSeparator + jar),
            Stream.of(arguments))
        .toList();
  }
}
