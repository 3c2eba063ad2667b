package dev.oxp.workspace.symbols;

import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.packs.PackFile;

/** A name, and where a pack defines it. */
public record Definition(String name, PackFile file, Span span) {}
