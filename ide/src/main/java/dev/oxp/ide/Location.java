package dev.oxp.ide;

import dev.oxp.dsl.text.Span;

/** A range of text in a file. */
public record Location(FileView view, Span span) {}
