package dev.oxp.cli.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;

/** Lists what a running server offers to any editor, for the record of what is public. */
public final class ServerInventory {
  /** These are for our own clients and the preview's page, as docs/language-server.md says. */
  private static final Set<String> NOT_PUBLIC =
      Set.of(
          "oxp/openLog",
          "oxp/closeLog",
          "oxp/pack",
          "oxp/status",
          "oxp/preview",
          "oxp/previewCommander");

  private ServerInventory() {}

  /**
   * Each setting is given a path that does not exist, so the server complains of those it reads.
   */
  public static List<String> of(Path ai, Collection<String> possibleSettings) throws IOException {
    JsonObject settings = new JsonObject();
    possibleSettings.forEach(name -> settings.addProperty(name, "absent-" + name + "-folder"));
    List<String> lines = new ArrayList<>(ownMessages());
    try (Connection connection = new Connection()) {
      ServerCapabilities offered =
          connection.initialize(
              """
              {"capabilities": {"experimental": {"oxpPreview": true},
                                "textDocument": {"codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}}}},
               "rootUri": "%s", "initializationOptions": %s}
              """
                  .formatted(ai.getParent().getParent().toUri(), settings));
      Gson gson = new MessageJsonHandler(Map.of()).getGson();
      gson.toJsonTree(offered).getAsJsonObject().keySet().forEach(k -> lines.add("offers: " + k));
      offered
          .getCodeActionProvider()
          .getRight()
          .getCodeActionKinds()
          .forEach(kind -> lines.add("code action: " + kind));

      TextDocumentIdentifier file = new TextDocumentIdentifier(ai.toUri().toString());
      connection
          .server
          .getTextDocumentService()
          .codeLens(new CodeLensParams(file))
          .join()
          .forEach(lens -> lines.add("code lens: " + lens.getCommand().getCommand()));
      connection
          .server
          .previewPage(file)
          .join()
          .keySet()
          .forEach(field -> lines.add("result of oxp/previewPage: " + field));

      String complaints = String.join("\n", connection.messages);
      settings.keySet().stream()
          .filter(name -> complaints.contains("absent-" + name + "-folder"))
          .forEach(name -> lines.add("setting: " + name));
    }
    return lines;
  }

  private static List<String> ownMessages() {
    return new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.oxp.lsp")
            .stream()
            .flatMap(type -> ServiceEndpoints.getSupportedMethods(type.reflect()).values().stream())
            .filter(method -> method.getMethodName().startsWith("oxp/"))
            .filter(method -> !NOT_PUBLIC.contains(method.getMethodName()))
            .map(
                method ->
                    (method.isNotification() ? "notification: " : "request: ")
                        + method.getMethodName())
            .toList();
  }
}
