package dev.oxp.dsl.model;

/** What every {@link Entry} can do, beyond its generated accessors. */
public interface EntryOperations {
  Value getKey();

  /** The key as a string; empty where it is not one. */
  default String name() {
    return getKey() instanceof Text text ? text.getValue() : Values.string(getKey()).orElse("");
  }
}
