package dev.oxp.migration.kind;

import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.packs.PackFile;
import java.util.Optional;

/**
 * Something outdated that is left for the author.
 *
 * @param file empty if it is about the pack as a whole
 * @param reason whole sentences, which say what it is and why it was left
 */
public record Leftover(Optional<PackFile> file, Span span, String reason) {}
