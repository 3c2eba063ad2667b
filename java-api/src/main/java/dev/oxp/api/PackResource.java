package dev.oxp.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Source;
import dev.oxp.workspace.packs.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.resource.XtextResource;
import org.jspecify.annotations.Nullable;

/** A plist or mission file as a resource: a copy of its model, with its links and findings. */
final class PackResource extends XtextResource {
  private List<ResourceFinding> findings = List.of();
  private Source source = Source.EMPTY;

  @Override
  protected void doLoad(InputStream in, @Nullable Map<?, ?> options) throws IOException {
    if (uri == null) {
      throw new IOException("A resource needs a URI, since a file's name says what it holds.");
    }

    LoadedFile loaded =
        ResourceSetPacks.of(getResourceSet())
            .load(getURIConverter().normalize(uri), in.readNBytes(Limits.LARGEST_FILE + 1));
    answerTo(FileUris.of(loaded.pack(), loaded.file()));
    source = loaded.file().source();
    findings = loaded.findings();
    LinkedCopy.of(loaded).ifPresent(getContents()::add);
    for (ResourceFinding finding : findings) {
      if (finding.severity() == Severity.ERROR) {
        getErrors().add(finding);
      } else if (finding.severity() == Severity.WARNING) {
        getWarnings().add(finding);
      }
    }
  }

  /** EMF takes a URI with {@code ..} in it for another file, so a link would load a second copy. */
  private void answerTo(URI inLinks) {
    ResourceSet set = getResourceSet();
    if (set != null && set.getResource(inLinks, false) == null) {
      set.getURIConverter().getURIMap().put(inLinks, set.getURIConverter().normalize(uri));
    }
  }

  /** Those of the text as it was loaded, notes included. */
  List<ResourceFinding> findings() {
    return findings;
  }

  @Override
  protected void doUnload() {
    super.doUnload();
    if (uri != null) {
      ResourceSetPacks.of(getResourceSet()).unload(getURIConverter().normalize(uri));
    }
    findings = List.of();
    source = Source.EMPTY;
  }

  @Override
  public void reparse(String text) throws IOException {
    unload();
    load(new ByteArrayInputStream(text.getBytes(UTF_8)), Map.of());
  }

  @Override
  public void update(int offset, int length, String text) {
    try {
      reparse(new StringBuilder(source.text()).replace(offset, offset + length, text).toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** EMF would empty the file before it found that nothing can be written. */
  @Override
  public void save(Map<?, ?> options) throws IOException {
    throw cannotSave();
  }

  @Override
  public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    throw cannotSave();
  }

  private IOException cannotSave() {
    return new IOException(uri + " cannot be saved, since its model lacks the file's comments.");
  }
}
