package dev.oxp.ide;

import dev.oxp.dsl.text.Span;

/** A part of a file. */
public record Location(FileView view, Span span) {}
