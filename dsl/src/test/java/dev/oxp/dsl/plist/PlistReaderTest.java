package dev.oxp.dsl.plist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.dd.plist.BinaryPropertyListWriter;
import com.dd.plist.NSObject;
import dev.oxp.dsl.model.Action;
import dev.oxp.dsl.model.StateMachine;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.syntax.Fault;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.syntax.PlistKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlistReaderTest {
  private static final String XML = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  @ParameterizedTest
  @EnumSource
  void allThreeFormsGiveTheSameTypedModel(PlistKind kind) throws IOException {
    NSObject value =
        NSObject.fromJavaObject(Map.of("GLOBAL", Map.of("ENTER", List.of("pauseAI: 5"))));
    Value text = root("{ GLOBAL = { ENTER = (\"pauseAI: 5\"); }; }".getBytes(UTF_8), kind);

    for (byte[] other :
        List.of(
            value.toXMLPropertyList().getBytes(UTF_8),
            BinaryPropertyListWriter.writeToArray(value))) {
      assertEquals(classes(text), classes(root(other, kind)));
      assertEquals(PlistJson.of(text), PlistJson.of(root(other, kind)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ GLOBAL = { ENTER = (\"pauseAI:  5\"); }; }",
        XML
            + "<dict><key>GLOBAL</key><dict><key>ENTER</key><array><string>pauseAI: "
            + " 5</string></array></dict></dict>"
      })
  void anActionKnowsWhereItsPartsAre(String text) {
    Plist plist = PlistReader.read(text, PlistKind.AI);
    Action action =
        ((StateMachine) plist.root().orElseThrow())
            .states()
            .get(0)
            .handlers()
            .get(0)
            .actions()
            .get(0);

    assertEquals("pauseAI:", plist.source().text(action.span(action.method())));
    assertEquals("5", plist.source().text(action.span(action.argument().orElseThrow())));
  }

  @Test
  void anExternalEntityIsNeverRead(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "secret");
    String text =
        XML
            + "<!DOCTYPE plist [<!ENTITY e SYSTEM \""
            + secret.toUri()
            + "\">]><plist><string>a&e;b</string></plist>";
    Plist plist = PlistReader.read(text, PlistKind.PLAIN);

    assertEquals(Optional.of("ab"), plist.root().flatMap(Values::string));
    assertEquals(Fault.Kind.IGNORED_XML_CONTENT, plist.faults().get(0).kind());
  }

  @Test
  void aLostClosingTagIsPlacedByIndentation() {
    Plist plist =
        PlistReader.read(
            XML
                + """
                <plist>
                <dict>
                  <key>tug</key>
                  <dict>
                    <key>size</key><integer>1</integer>
                  <key>barge</key>
                  <dict/>
                </dict>
                </plist>
                """,
            PlistKind.PLAIN);

    assertEquals(
        List.of(6),
        plist.faults().stream().map(f -> plist.source().line(f.span().start())).toList());
    assertEquals(
        "{\"tug\":{\"size\":1},\"barge\":{}}", PlistJson.of(plist.root().orElseThrow()).toString());
  }

  @ParameterizedTest
  @CsvSource({
    "1</string>,1<string>",
    "size</key>,size",
    "'  <dict>',''",
    "'  </dict>','  <dict>'",
    "<key>size,size"
  })
  void oneWrongTagGivesOneMessageAndTheSameValue(String right, String wrong) {
    String good =
        XML
            + """
            <dict>
              <key>tug</key>
              <dict>
                <key>size</key>
                <string>1</string>
              </dict>
              <key>barge</key>
              <true/>
            </dict>
            """;
    Plist plist = PlistReader.read(good.replace(right, wrong), PlistKind.PLAIN);

    assertEquals(1, plist.faults().size(), plist.faults().toString());
    assertEquals(
        "{\"tug\":{\"size\":\"1\"},\"barge\":true}",
        PlistJson.of(plist.root().orElseThrow()).toString());
  }

  @ParameterizedTest
  @CsvSource({"'',(,)", "<?xml?>,<array>,</array>"})
  void deepNestingIsRefusedAndNotOverflowed(String head, String open, String close) {
    Plist deep = PlistReader.read(head + open.repeat(5000) + close.repeat(5000), PlistKind.PLAIN);
    Plist within =
        PlistReader.read(
            head + open.repeat(Faults.DEEPEST) + close.repeat(Faults.DEEPEST), PlistKind.PLAIN);

    assertEquals(
        List.of(Fault.Kind.NESTING_TOO_DEEP), deep.faults().stream().map(Fault::kind).toList());
    assertEquals(List.of(), within.faults());
  }

  private static Value root(byte[] bytes, PlistKind kind) {
    return PlistReader.read(bytes, kind).root().orElseThrow();
  }

  private static String classes(EObject object) {
    return object.eClass().getName()
        + object.eContents().stream().map(PlistReaderTest::classes).toList();
  }
}
