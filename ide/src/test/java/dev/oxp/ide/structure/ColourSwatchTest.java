package dev.oxp.ide.structure;

import static dev.oxp.ide.EditorFixture.open;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.dsl.text.Edit;
import dev.oxp.ide.EditorFixture;
import dev.oxp.workspace.schema.Colour;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColourSwatchTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "orangeColor",
        "\"255 127.5 0\"",
        "(1, 0.5, 0)",
        "{ hue = 30; }",
        "{ red = 1; green = 0.5; }"
      })
  void aColourInAnyNotationHasASwatchThatCanBeChanged(String colour) {
    EditorFixture editor =
        open("//- Config/shipdata.plist\n§{ a = { laser_color = " + colour + "; }; }");
    ColourSwatch swatch = ColourSwatch.in(editor.view()).get(0);
    assertEquals(new Colour(1, 0.5, 0, 1), swatch.colour());

    List<ColourSwatch.Spelling> ways =
        new ColourSwatch(swatch.span(), new Colour(0, 0, 1, 1)).spellings(editor.view());

    assertEquals(
        List.of("blueColor", "0 0 1"), ways.stream().map(ColourSwatch.Spelling::label).toList());
    assertEquals(
        "{ a = { laser_color = \"0 0 1\"; }; }\n",
        editor.apply(new Edit(swatch.span(), ways.get(1).text())).text());
  }
}
