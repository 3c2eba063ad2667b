package dev.oxp.ide.structure;

import static dev.oxp.ide.EditorFixture.open;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.ide.EditorFixture;
import java.util.List;
import org.junit.jupiter.api.Test;

class OutlineItemTest {

  private static String outline(String files) {
    return describe(OutlineItem.in(open(files).view()));
  }

  private static String describe(List<OutlineItem> items) {
    return items.stream()
        .map(
            item ->
                (item.kind() + " " + item.name() + " " + item.detail()).strip()
                    + (item.children().isEmpty() ? "" : " " + describe(item.children())))
        .toList()
        .toString();
  }

  @Test
  void anAiHasStatesAndMessages() {
    assertEquals(
        "[STATE GLOBAL [MESSAGE ENTER]]",
        outline("//- AIs/tugAI.plist\n§{ GLOBAL = { ENTER = (performIdle); }; }"));
  }

  @Test
  void aShipShowsItsName() {
    assertEquals(
        "[THING tug Tug [VALUE name Tug]]",
        outline("//- Config/shipdata.plist\n§{ tug = { name = Tug; }; }"));
  }

  @Test
  void aRowOfEquipmentIsKnownByItsKey() {
    assertEquals(
        "[LIST EQ_WINCH]",
        outline("//- Config/equipment.plist\n§((1, 10, Winch, EQ_WINCH, Pulls))"));
  }

  @Test
  void aScriptHasItsMembersAndFunctionsDespiteABrokenLine() {
    EditorFixture editor =
        EditorFixture.open(
            """
            //- Config/script.js
            this.name = "Tug";§
            var ropes = { coil: function () {}, count: 2 };
            this.shipDied = function (whom) {
              var local = 1;
              function mourn() {}
              whom. = ;
            };
            """);
    assertEquals(
        List.of("VALUE name Tug []", "VALUE ropes  [coil]", "MESSAGE shipDied (whom) [mourn]"),
        OutlineItem.in(editor.view()).stream()
            .map(
                item ->
                    "%s %s %s %s"
                        .formatted(
                            item.kind(),
                            item.name(),
                            item.detail(),
                            item.children().stream().map(OutlineItem::name).toList()))
            .toList());
  }
}
