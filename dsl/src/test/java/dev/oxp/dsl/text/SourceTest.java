package dev.oxp.dsl.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SourceTest {
  @Test
  void aLineEndsAtABreakOfAnyKindOrWithTheText() {
    Source source = new Source("\na\r\nb\r\rc");
    assertEquals(
        List.of(0, 2, 2, 3, 5, 5, 6, 8, 8),
        IntStream.rangeClosed(0, 8).mapToObj(source::lineEnd).toList());
  }
}
