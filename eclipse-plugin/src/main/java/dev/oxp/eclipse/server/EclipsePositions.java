package dev.oxp.eclipse.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.ui.IURIEditorInput;
import org.jspecify.annotations.Nullable;

/** Converts between the protocol's URIs and positions, and Eclipse's files and offsets. */
public final class EclipsePositions {
  private static final String MARK = "\uFEFF";

  private EclipsePositions() {}

  public static String uri(Path path) {
    return path.toUri().toString();
  }

  /** Converts through {@code File}, which also reads Eclipse's own URIs for a network share. */
  public static Optional<Path> pathOf(String uri) {
    try {
      URI parsed = URI.create(uri);
      return "file".equals(parsed.getScheme())
          ? Optional.of(parsed.getAuthority() == null ? new File(parsed).toPath() : Path.of(parsed))
          : Optional.empty();
    } catch (IllegalArgumentException notAFile) {
      return Optional.empty();
    }
  }

  /** The path of a resource, an editor's input, or anything that adapts to a resource. */
  public static Optional<Path> pathOf(@Nullable Object thing) {
    if (thing instanceof IURIEditorInput input) {
      return Optional.ofNullable(input.getURI()).flatMap(uri -> pathOf(uri.toString()));
    }
    return Optional.ofNullable(Adapters.adapt(thing, IResource.class))
        .map(IResource::getLocation)
        .map(IPath::toPath);
  }

  /** A path's resources: several, if projects overlap. Eclipse may not have seen them yet. */
  public static List<IResource> resourcesAt(Path path) {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    URI uri = path.toFile().toURI();
    IResource[] found =
        Files.isDirectory(path)
            ? root.findContainersForLocationURI(uri)
            : root.findFilesForLocationURI(uri);
    return Stream.of(found)
        .filter(resource -> resource.getProject() != null && resource.getProject().isOpen())
        .toList();
  }

  public static Optional<IFile> fileAt(Path path) {
    return resourcesAt(path).stream()
        .filter(IFile.class::isInstance)
        .map(IFile.class::cast)
        .min(Comparator.comparingInt(file -> file.getFullPath().segmentCount()));
  }

  public static Position position(IDocument document, int offset) {
    try {
      int line = document.getLineOfOffset(offset);
      return new Position(
          line, Math.max(0, offset - document.getLineOffset(line) - mark(document, line)));
    } catch (BadLocationException beyond) {
      return new Position(document.getNumberOfLines(), 0);
    }
  }

  /** A position past the end of its line, or of the text, counts as that end. */
  public static int offset(IDocument document, Position position) {
    try {
      IRegion line = document.getLineInformation(position.getLine());
      int mark = mark(document, position.getLine());
      return line.getOffset() + mark + Math.min(position.getCharacter(), line.getLength() - mark);
    } catch (BadLocationException beyond) {
      return document.getLength();
    }
  }

  public static IRegion region(IDocument document, Range range) {
    int start = offset(document, range.getStart());
    return new Region(start, Math.max(0, offset(document, range.getEnd()) - start));
  }

  /** The text between two offsets, or nothing if they are outside the document. */
  public static String text(IDocument document, int start, int end) {
    try {
      return document.get(start, end - start);
    } catch (BadLocationException beyond) {
      return "";
    }
  }

  public static String text(IDocument document, IRegion region) {
    return text(document, region.getOffset(), region.getOffset() + region.getLength());
  }

  /** The line that an offset is in, without its line break. */
  public static IRegion line(IDocument document, int offset) {
    int line = position(document, offset).getLine();
    return region(
        document, new Range(new Position(line, 0), new Position(line, Integer.MAX_VALUE)));
  }

  /** Eclipse keeps a byte-order mark in a text of unknown type, but the server skips it. */
  private static int mark(IDocument document, int line) {
    return line == 0 && text(document, 0, 1).equals(MARK) ? 1 : 0;
  }

  static IDocument read(Path path) {
    try {
      Optional<IFile> file = fileAt(path);
      Charset charset = file.isPresent() ? Charset.forName(file.get().getCharset()) : UTF_8;
      IContentDescription type =
          file.isPresent() && file.get().exists() ? file.get().getContentDescription() : null;
      String text = new String(Files.readAllBytes(path), charset);
      boolean hidesMark =
          type != null && type.getProperty(IContentDescription.BYTE_ORDER_MARK) != null;
      return new Document(hidesMark && text.startsWith(MARK) ? text.substring(1) : text);
    } catch (IOException | CoreException | IllegalArgumentException unreadable) {
      return new Document();
    }
  }
}
