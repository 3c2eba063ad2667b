package dev.oxp.workspace.symbols;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SlipIndexTest {
  private static final List<String> NAMES =
      List.of("salvage_job", "towingJob", "$payTheCrew", "fahrzeug_größe", "stage2.done", "tug");

  @Test
  void findsWhatComparingWithEveryNameFinds() {
    Set<String> all = new HashSet<>(NAMES);
    for (String name : NAMES) {
      for (int at = 0; at + 1 < name.length(); at++) {
        String before = name.substring(0, at);
        all.add(before + name.substring(at + 1));
        all.add(before + name.charAt(at) + name.substring(at));
        all.add(before + name.charAt(at + 1) + name.charAt(at) + name.substring(at + 2));
      }
    }
    SlipIndex index = new SlipIndex(all);

    for (String written : all) {
      assertEquals(
          all.stream().filter(name -> Slips.isMistyped(written, name)).collect(Collectors.toSet()),
          Set.copyOf(index.mistypedAs(written)),
          written);
    }
    assertTrue(index.mistypedAs("salvgae_job").contains("salvage_job"));
  }
}
