package dev.oxp.preview.page;

import static dev.oxp.preview.page.Tag.tag;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.Base64;

/**
 * The one HTML page that shows any view. Its policy allows its own script and style, and no more.
 */
public final class Page {
  private static final String SCRIPT = Bundle.script();
  private static final String STYLE = Bundle.style();
  private static final String POLICY =
      "default-src 'none'; script-src "
          + hash(SCRIPT)
          + "; style-src "
          + hash(STYLE)
          + "; img-src data:; base-uri 'none'; form-action 'none'";

  private Page() {}

  /** The page for an editor, from which it requests its views. */
  public static String live() {
    return page("Preview", "", "");
  }

  /** A page that holds one view, and needs no editor or network. */
  public static String of(View view) {
    JsonObject json = view.json((source, place) -> {});
    json.remove("html");
    // Gson writes < and & as escapes, so nothing in the view can end the element.
    return page(
        view.title(),
        view.html(),
        "<script type=\"application/json\" id=\"view\">" + new Gson().toJson(json) + "</script>\n");
  }

  private static String page(String title, String body, String data) {
    return "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        + "<meta http-equiv=\"Content-Security-Policy\" content=\""
        + POLICY
        + "\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + tag("title", title).html()
        + "\n<style>"
        + STYLE
        + "</style>\n</head>\n<body>\n"
        + tag("header", tag("h1", title).set("id", "title"), tag("span").set("id", "others")).html()
        + tag("div").set("id", "notes").set("role", "status").html()
        + "\n<main id=\"main\">"
        + body
        + "</main>\n"
        + data
        + "<script>"
        + SCRIPT
        + "</script>\n</body>\n</html>\n";
  }

  private static String hash(String text) {
    return "'sha256-"
        + Base64.getEncoder().encodeToString(Hashing.sha256().hashString(text, UTF_8).asBytes())
        + "'";
  }
}
