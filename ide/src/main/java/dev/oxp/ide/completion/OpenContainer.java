package dev.oxp.ide.completion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A dictionary or a list, with the contents that its tokens show. */
final class OpenContainer {
  final boolean isList;

  /** Its key in the dictionary that holds it, and its index in the list. */
  final String name;

  final int index;
  final Map<String, String> entries = new LinkedHashMap<>();
  final List<String> items = new ArrayList<>();
  final List<OpenContainer> children = new ArrayList<>();

  OpenContainer(boolean isList, String name, int index) {
    this.isList = isList;
    this.name = name;
    this.index = index;
  }

  Optional<String> entry(String key) {
    return Optional.ofNullable(entries.get(key));
  }
}
