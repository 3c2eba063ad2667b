package dev.oxp.migration.kind;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxp.dsl.text.DecodedText;
import dev.oxp.dsl.text.Edit;
import dev.oxp.validators.Analysis;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.validators.rule.Rule;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.PackReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A pack with some changes made, in memory alone, among the packs that load with it. */
public record Draft(Workspace workspace, Pack pack) {
  /** Edits must not overlap. Throws if a file cannot be read, or cannot be changed so. */
  public Draft with(List<FileChange> changes) throws IOException {
    Map<String, byte[]> written = new HashMap<>();
    Set<String> removed = new HashSet<>();
    Map<String, List<Edit>> edits = new HashMap<>();
    for (FileChange change : changes) {
      if (change instanceof FileChange.Edited edited) {
        edits.computeIfAbsent(change.path(), unused -> new ArrayList<>()).addAll(edited.edits());
      } else if (change instanceof FileChange.Created created) {
        if (pack.fileInAnyCase(change.path()).isPresent()
            || written.keySet().stream().anyMatch(change.path()::equalsIgnoreCase)) {
          throw new IOException("there is a " + change.path() + " already");
        }
        written.put(change.path(), textOf(created).getBytes(UTF_8));
      } else if (change instanceof FileChange.Replaced replaced) {
        written.put(change.path(), replaced.text().getBytes(UTF_8));
      } else {
        removed.add(change.path());
      }
    }
    for (Map.Entry<String, List<Edit>> each : edits.entrySet()) {
      PackFile file = pack.file(each.getKey()).orElseThrow();
      written.put(file.path(), edited(file, each.getValue()));
    }
    Pack changed = PackReader.changed(pack, written, removed);
    return new Draft(workspace.with(changed).around(changed), changed);
  }

  /** A new file's text, with the line ends of most of the pack's files unless it has its own. */
  public String textOf(FileChange.Created created) {
    List<PackFile> code = pack.files().stream().filter(PackFile::isCode).toList();
    long onWindows = code.stream().filter(file -> file.text().contains("\r\n")).count();
    return onWindows * 2 > code.size() && !created.text().contains("\r")
        ? created.text().replace("\n", "\r\n")
        : created.text();
  }

  /** The same edits, with the file's line ends in their text. */
  public static List<Edit> withLineEnds(PackFile file, List<Edit> edits) {
    boolean isOldMac = file.text().contains("\r") && !file.text().contains("\n");
    String lineBreak = isOldMac ? "\r" : file.source().lineBreak();
    return edits.stream()
        .map(edit -> new Edit(edit.span(), edit.text().replaceAll("\r?\n", lineBreak)))
        .toList();
  }

  private static byte[] edited(PackFile file, List<Edit> edits) throws IOException {
    byte[] bytes = file.bytes();
    if (!DecodedText.of(bytes).text().equals(file.source().text())) {
      throw new IOException(file.path() + " cannot be edited as text");
    }
    return DecodedText.edit(bytes, withLineEnds(file, edits))
        .orElseThrow(() -> new IOException(file.path() + " has a damaged encoding"));
  }

  /** What some rules find in the pack, whatever its comments and settings would hide. */
  public List<Diagnostic> findings(List<Rule> rules) {
    return Analysis.unfiltered(workspace, pack, rules);
  }
}
