package dev.oxp.eclipse.preview;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.oxp.eclipse.navigation.Reveal;
import dev.oxp.eclipse.platform.Plugin;
import dev.oxp.eclipse.platform.Ui;
import dev.oxp.eclipse.server.EclipsePositions;
import dev.oxp.eclipse.services.Services;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.jface.util.Util;
import org.eclipse.lsp4j.Location;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.browser.LocationListener;
import org.eclipse.swt.browser.ProgressListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The live page in SWT's browser, and the messages to and from it. */
final class LivePage {
  /**
   * On GTK a {@code BrowserFunction} is called over the network, which the page's policy forbids.
   * So messages wait in a list, and a new title says that there are some.
   */
  private static final String HOST =
      """
      window.oxpWaiting = [];
      let count = 0;
      window.oxpHost = (json) => {
        oxpWaiting.push(json);
        document.title = `oxp ${++count}`;
      };
      """;

  private static final String COLLECT = "return `[${window.oxpWaiting?.splice(0) ?? ''}]`";

  private final Browser browser;
  private final Consumer<String> onTitle;
  private boolean isLoaded;

  /** Throws an {@code SWTError} where there is no browser. */
  LivePage(Composite parent, Runnable onReady, Consumer<String> onTitle) {
    this.onTitle = onTitle;
    // Until 2025, the default on Windows was Internet Explorer.
    browser = new Browser(parent, Util.isWindows() ? SWT.EDGE : SWT.NONE);
    browser.addListener(SWT.MenuDetect, event -> event.doit = false);
    browser.addLocationListener(
        LocationListener.changingAdapter(
            event -> event.doit = event.location.matches("about:blank|file:.*/live\\.html")));
    // Edge cannot run a script from within one of its events.
    browser.addTitleListener(event -> Ui.later(this::collect));
    browser.addProgressListener(
        ProgressListener.completedAdapter(
            event ->
                Ui.later(
                    () -> {
                      if (!browser.isDisposed() && browser.getUrl().startsWith("file:")) {
                        browser.execute("if (!window.oxpHost) {" + HOST + "}");
                        isLoaded = true;
                        onReady.run();
                      }
                    })));
  }

  Control control() {
    return browser;
  }

  boolean isLoaded() {
    return isLoaded;
  }

  void load(Path page) {
    if (!browser.isDisposed()) {
      browser.setUrl(EclipsePositions.uri(page));
    }
  }

  void post(String type, JsonObject message) {
    if (isLoaded && !browser.isDisposed()) {
      message.addProperty("type", type);
      browser.execute("window.postMessage(" + message + ", '*')");
    }
  }

  private void collect() {
    try {
      if (isLoaded && !browser.isDisposed() && browser.evaluate(COLLECT) instanceof String json) {
        JsonParser.parseString(json)
            .getAsJsonArray()
            .forEach(message -> receive(message.getAsJsonObject()));
      }
    } catch (SWTException failure) {
      if (!browser.isDisposed()) {
        Plugin.log().warn("The preview's page did not answer.", failure);
      }
    }
  }

  private void receive(JsonObject message) {
    switch (message.get("type").getAsString()) {
      case "request" -> pass(message);
      case "reveal" -> Reveal.location(new Gson().fromJson(message, Location.class));
      case "title" -> onTitle.accept(message.get("text").getAsString());
      default -> {}
    }
  }

  private void pass(JsonObject request) {
    String method = request.get("method").getAsString();
    CompletableFuture<?> answer =
        method.startsWith("oxp/preview")
            ? Services.server().pass(method, request.get("params"))
            : CompletableFuture.failedFuture(new IOException("A preview may not ask for that."));
    var unused =
        answer.whenComplete(
            (result, failure) -> {
              JsonObject response = new JsonObject();
              response.add("id", request.get("id"));
              if (failure != null) {
                response.addProperty("error", Ui.reason(failure));
              } else {
                response.add(
                    "result",
                    result instanceof JsonElement json ? json : new Gson().toJsonTree(result));
              }
              Ui.later(() -> post("response", response));
            });
  }
}
