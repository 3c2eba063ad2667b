package dev.oxp.galaxy;

import java.util.StringJoiner;

/** Builds the sentence that describes a system, by rolling dice on the word tables. */
final class Description {
  private final Words words;
  private final Dice dice;
  private final String name;
  private final boolean classic;
  private final StringBuilder text = new StringBuilder();
  private boolean capitals;

  private Description(Seed seed, String name, RuleSet rules) {
    this.words = Words.of(rules);
    this.dice = new Dice(seed);
    this.name = name;
    this.classic = rules == RuleSet.CLASSIC;
  }

  static String of(Seed seed, String name, RuleSet rules) {
    return new Description(seed, name, rules).sentence();
  }

  private String sentence() {
    expand(words.row("description").get(0));
    if (classic) {
      return text.toString();
    }
    // Oolite makes up one word, after all the other rolls, and uses it wherever one is wanted.
    return withoutStutter(text.toString().replace("%R", madeUpWord()));
  }

  private void expand(String phrase) {
    int at = 0;
    while (at < phrase.length()) {
      char next = phrase.charAt(at++);
      switch (next) {
        case '[' -> {
          int end = phrase.indexOf(']', at);
          expand(words.row(phrase.substring(at, end)).get(Math.min(4, dice.roll() / 51)));
          at = end + 1;
        }
        case '%' -> text.append(escape(phrase.charAt(at++)));
        case '<' -> capitals = true;
        case '>' -> capitals = false;
        default -> append(next);
      }
    }
  }

  private void append(char letter) {
    boolean startsWord = !text.isEmpty() && text.charAt(text.length() - 1) == ' ';
    if (!startsWord) {
      text.append(letter);
    } else if (letter != ' ') {
      text.append(capitals ? Character.toUpperCase(letter) : letter);
    }
  }

  private String escape(char code) {
    return switch (code) {
      case 'H' -> name;
      case 'I' -> (classic ? withoutFinalVowel(name) : name) + "ian";
      case 'R' -> classic ? madeUpWord() : "%R";
      default -> throw new IllegalStateException("The word tables have no %" + code);
    };
  }

  private String madeUpWord() {
    StringBuilder word = new StringBuilder();
    int syllables = 1 + (dice.roll() & 3);
    for (int i = 0; i < syllables; i++) {
      int roll = classic && i == 0 ? dice.rollWithCarry() : dice.roll();
      word.append(words.row("word-syllables").get((roll >> 1) & 31));
    }
    return Words.capitalised(word.toString());
  }

  private static String withoutFinalVowel(String word) {
    boolean vowel = !word.isEmpty() && "aeiouAEIOU".indexOf(word.charAt(word.length() - 1)) >= 0;
    return vowel ? word.substring(0, word.length() - 1) : word;
  }

  /** Oolite's planetinfo says "vicious shrews" where the dice give "vicious vicious shrews". */
  private static String withoutStutter(String sentence) {
    StringJoiner kept = new StringJoiner(" ");
    String previous = "";
    for (String word : sentence.split(" ")) {
      if (!word.equals(previous)) {
        kept.add(word);
      }
      previous = word;
    }
    return kept.toString();
  }
}
