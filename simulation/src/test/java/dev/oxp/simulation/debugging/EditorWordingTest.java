package dev.oxp.simulation.debugging;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditorWordingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Supply it with `--with`. | Supply it through `with` in oxp.json or the editor's setting for dependencies.
          (supply it with --with) | (supply it through `with` in oxp.json or the editor's setting for dependencies)
          (supply it with --with, or under `with` in oxp.json) | (supply it through `with` in oxp.json or the editor's setting for dependencies)
          Try --game-arg. | Try --game-arg.
          It drifts (give --game). | It drifts (set the game's folder in the editor's settings).
          The text needs `--game`. | The text needs the editor's setting for the game.
          Write `i--` here. | Write `i--` here.
          """)
  void namesSettingsInPlaceOfOptions(String onTheCommandLine, String inAnEditor) {
    assertEquals(inAnEditor, EditorWording.of(onTheCommandLine));
  }
}
