package dev.oxp.simulation.legacy;

import dev.oxp.workspace.legacy.LegacyStatement;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.Optional;

/**
 * Statements to run.
 *
 * @param file that their spans are in; empty if they were merged from several, or set by a script
 */
record LegacyProgram(List<LegacyStatement> statements, Optional<PackFile> file) {}
