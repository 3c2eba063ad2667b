package dev.oxp.galaxy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.security.MessageDigest;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected text is what the BBC Micro disc game prints: see docs/galaxy-library.md. */
class ClassicDescriptionTest {
  @ParameterizedTest
  @CsvSource({
    "7, Lave is most famous for its vast rain forests and the Lavian tree grub.",
    "8, This planet is mildly noted for the Zaatxian deadly Atlenooid but ravaged by lethal lethal"
        + " yaks.",
    "21, The planet Sotiqu is famous for Its Exotic Goat Soup but ravaged by a killer disease.",
    "127, The planet Gelaed is very noted for its pink Gelaedian Ines Soweed plantations but"
        + " ravaged by unpredictable civil war."
  })
  void describesAsTheGameDoes(int id, String description) {
    assertEquals(description, Galaxy.standard(0, RuleSet.CLASSIC).system(id).description());
  }

  @Test
  void allDescriptionsHaveTheDigestOfTheGamesOwn() throws Exception {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    for (int index = 0; index < Galaxy.COUNT; index++) {
      Galaxy.standard(index, RuleSet.CLASSIC)
          .systems()
          .forEach(system -> digest.update((system.description() + "\n").getBytes(UTF_8)));
    }
    assertEquals(
        "1a5b6d1b7b05a494cbdc7b8ac8a09ef49951febbaf62aff15e9c64f876b023a2",
        HexFormat.of().formatHex(digest.digest()));
  }
}
