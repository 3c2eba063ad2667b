package dev.oxp.workspace.legacy;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.tables.TableFiles;
import org.junit.jupiter.api.Test;

class LegacySignatureTest {
  @Test
  void theTableHasEachPermittedCommandThatTakesAnArgument() {
    assertEquals(
        Facts.names(Facts.Table.LEGACY_METHODS, Facts.NEWEST)
            .filter(name -> name.endsWith(":"))
            .collect(toSet()),
        TableFiles.rows("legacy/commands.tsv").stream().map(row -> row.get(0)).collect(toSet()));
  }
}
