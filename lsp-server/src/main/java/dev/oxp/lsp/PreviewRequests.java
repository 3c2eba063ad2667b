package dev.oxp.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.RefusedException;
import dev.oxp.preview.Previews;
import dev.oxp.preview.galaxy.CommanderPreview;
import dev.oxp.preview.page.LoadFailure;
import dev.oxp.preview.page.Page;
import dev.oxp.preview.page.PreviewSubject;
import dev.oxp.preview.page.View;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.preview.page.ViewRequest;
import dev.oxp.simulation.debugging.EditorWording;
import dev.oxp.workspace.packs.IoErrors;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;

/** Handles the requests of a preview's page, which the editor only forwards. */
public final class PreviewRequests {
  /** The editor's own command, which takes a URI and a key. */
  private static final String SHOW = "oxp.preview";

  private static final Gson GSON = new Gson();

  /**
   * The subject is the one with the key, or else the one at the position.
   *
   * @param inputFor the key of the subject whose controls the input is from
   */
  public record Params(
      @Nullable String uri,
      @Nullable Position position,
      @Nullable String key,
      @Nullable String inputFor,
      @Nullable JsonObject input,
      @Nullable List<String> held,
      boolean run) {}

  public record Html(String html) {}

  /**
   * A request of the commander form. With no {@code draft} it reads the file. With {@code read},
   * the file's earlier content, it saves the draft; otherwise it sets one value in the draft.
   */
  public record CommanderParams(
      @Nullable String uri,
      @Nullable String draft,
      @Nullable String name,
      @Nullable String value,
      @Nullable String read) {}

  private final ServerSession session;

  PreviewRequests(ServerSession session) {
    this.session = session;
  }

  /** With no URI, the live page, which requests its views. With one, a self-contained page. */
  @JsonRequest("oxp/previewPage")
  public CompletableFuture<Html> page(Params params) {
    return session.ask(
        (snapshot, checkCancelled) ->
            params.uri() == null
                ? new Html(Page.live())
                : view(snapshot, params, ViewRequest.forFile(params.run(), EditorWording::of))
                    .map(view -> new Html(Page.of(view)))
                    .orElse(null));
  }

  /** Null if the file has nothing to show. */
  @JsonRequest("oxp/preview")
  public CompletableFuture<JsonObject> preview(Params params) {
    ViewRequest wanted =
        new ViewRequest(
            true,
            params.run(),
            Objects.requireNonNullElseGet(params.input(), JsonObject::new),
            Set.copyOf(Objects.requireNonNullElse(params.held(), List.of())),
            EditorWording::of);
    return session.ask(
        (snapshot, checkCancelled) ->
            view(snapshot, params, wanted)
                .map(view -> view.json((source, place) -> locate(snapshot, source, place)))
                .orElse(null));
  }

  @JsonRequest("oxp/previewCommander")
  public CompletableFuture<JsonObject> commander(CommanderParams params) {
    return session.ask(
        (snapshot, checkCancelled) -> {
          Path file =
              Optional.ofNullable(params.uri())
                  .flatMap(Uris::pathOf)
                  .orElseThrow(() -> new RefusedException("a commander must be a file on disk."));
          String draft = params.draft();
          String read = params.read();
          try {
            if (draft == null) {
              return CommanderPreview.read(file);
            }
            return read != null
                ? CommanderPreview.save(file, read, draft)
                : CommanderPreview.edit(
                    draft,
                    Objects.toString(params.name(), ""),
                    Objects.toString(params.value(), ""));
          } catch (IOException e) {
            throw new RefusedException(IoErrors.of(e));
          }
        });
  }

  static List<CodeLens> lenses(Request request, String uri) {
    return Previews.subjects(request.view()).stream()
        .flatMap(
            subject ->
                subject.lens().stream()
                    .map(
                        lens ->
                            new CodeLens(
                                request.range(Span.at(subject.span().start())),
                                new Command(lens, SHOW, List.of(uri, subject.key())),
                                null)))
        .toList();
  }

  private static Optional<View> view(Snapshot snapshot, Params params, ViewRequest wanted) {
    Optional<String> uri = Optional.ofNullable(params.uri());
    return uri.flatMap(snapshot::view)
        .flatMap(file -> view(file, params, wanted))
        .or(() -> uri.flatMap(Uris::pathOf).flatMap(path -> CommanderPreview.view(path, wanted)));
  }

  private static Optional<View> view(FileView file, Params params, ViewRequest wanted) {
    List<PreviewSubject> subjects = Previews.subjects(file);
    int offset = params.position() == null ? 0 : Positions.offset(file.source(), params.position());
    return Optional.ofNullable(params.key())
        .flatMap(key -> Previews.named(file, subjects, key))
        .or(() -> Previews.at(subjects, offset))
        .map(
            subject ->
                Previews.view(
                    file,
                    subjects,
                    subject,
                    subject.key().equals(params.inputFor()) ? wanted : wanted.withoutInput()))
        .or(
            () ->
                LoadFailure.of(file)
                    .map(
                        reason ->
                            new ViewBuilder(wanted)
                                .view("none", "", file.file().name())
                                .broken(reason)));
  }

  private static void locate(Snapshot snapshot, dev.oxp.ide.Location source, JsonObject place) {
    snapshot
        .location(source)
        .ifPresent(
            location -> {
              place.addProperty("uri", location.getUri());
              place.add("range", GSON.toJsonTree(location.getRange()));
            });
  }
}
