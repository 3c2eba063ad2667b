package dev.oxp.workspace.packs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.lang.ref.Reference;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SoftCacheTest {
  @Test
  void aGroupKeepsOnlyItsLatestValues() {
    SoftCache.Group group = new SoftCache.Group(2);
    List<Reference<String>> kept = Stream.of("a", "b", "c").map(group::keep).toList();
    assertNull(kept.get(0).get());
    assertEquals("b", kept.get(1).get());
    assertEquals("c", kept.get(2).get());
  }

  @Test
  void aValueThatIsStillHeldIsNotMadeAgain() {
    SoftCache.Group group = new SoftCache.Group(1);
    SoftCache<Object> cache = new SoftCache<>(group, Object::new);
    Object held = cache.get();
    new SoftCache<>(group, Object::new).get();
    assertSame(held, cache.get());
  }
}
