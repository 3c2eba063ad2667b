package dev.oxp.galaxy;

import java.util.List;

/** Works out a system's name, figures and inhabitants from its seed. */
final class Generator {
  private Generator() {}

  static StarSystem system(int id, Seed seed, RuleSet rules) {
    Words words = Words.of(rules);
    int x = seed.byteAt(3);
    int government = (seed.byteAt(2) >> 3) & 7;
    // An anarchy or a feudal state is never rich.
    int economy = (seed.byteAt(1) & 7) | (government < 2 ? 2 : 0);
    int techLevel = (7 - economy) + (x & 3) + (government + 1) / 2;
    int population = 4 * techLevel + economy + government + 1;
    String name = name(seed, words);
    return new StarSystem(
        id,
        seed,
        name,
        new Position(x, seed.byteAt(1)),
        Government.of(government),
        Economy.of(economy),
        techLevel + 1,
        population,
        (10 - economy) * (government + 4) * population * 8,
        256 * ((seed.byteAt(5) & 15) + 11) + x,
        inhabitants(seed, rules, words),
        Description.of(seed, name, rules));
  }

  private static String name(Seed seed, Words words) {
    StringBuilder name = new StringBuilder();
    int syllables = (seed.byteAt(0) & 64) == 0 ? 3 : 4;
    Seed next = seed;
    for (int i = 0; i < syllables; i++) {
      name.append(words.row("name-syllables").get(next.byteAt(5) & 31));
      next = next.twisted();
    }
    return Words.capitalised(name.toString());
  }

  private static String inhabitants(Seed seed, RuleSet rules, Words words) {
    // The 1984 game tests the top bit. Oolite's comparison is one off, which gives it more aliens.
    if (seed.byteAt(4) < (rules == RuleSet.CLASSIC ? 128 : 127)) {
      return words.row("colonists").get(0);
    }
    int traits = seed.byteAt(5);
    int look = (seed.byteAt(1) ^ seed.byteAt(3)) & 7;
    return adjective(words.row("size"), (traits >> 2) & 7)
        + adjective(words.row("colour"), traits >> 5)
        + adjective(words.row("look"), look)
        + words.row("species").get((look + (traits & 3)) & 7);
  }

  private static String adjective(List<String> choices, int choice) {
    return choice < choices.size() ? choices.get(choice) + " " : "";
  }
}
