package dev.oxp.cli.released;

import com.google.gson.JsonParser;
import dev.oxp.cli.Run;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

/**
 * Lists the fields of the reports that CI services read: SARIF, Code Quality, GitHub's and JUnit's.
 */
final class ReportInventory {
  private ReportInventory() {}

  static List<String> fields(Path files) throws Exception {
    List<String> lines = new ArrayList<>();
    Path untidy = files.resolve("Untidy.oxp");
    Path rejected = files.resolve("rejected.plist");
    for (String format : List.of("sarif", "gitlab")) {
      JsonInventory.describe(
          format + " $",
          JsonParser.parseString(Run.check("--format", format, untidy, rejected).out()),
          lines);
    }

    Pattern.compile("(?m)(?:^::|(?<=[ ,]))(error|warning|notice|\\w+(?==))")
        .matcher(Run.check("--format", "github", untidy).out().replaceAll("(?<=.)::.*", ""))
        .results()
        .forEach(word -> lines.add("github " + word.group(1)));
    describe("check junit ", Run.check("--format", "junit", untidy, rejected), lines);
    describe(
        "test junit ",
        Run.of("test", "--game", "none", "--format", "junit", files.resolve("Faulty.oxp")),
        lines);
    return lines;
  }

  private static void describe(String name, Run run, List<String> lines) throws Exception {
    describe(
        name,
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(run.out())))
            .getDocumentElement(),
        lines);
  }

  private static void describe(String parent, Element element, List<String> lines) {
    String path = parent + "/" + element.getTagName();
    lines.add(path);
    for (int i = 0; i < element.getAttributes().getLength(); i++) {
      lines.add(path + "/@" + element.getAttributes().item(i).getNodeName());
    }
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element part) {
        describe(path, part, lines);
      }
    }
  }
}
