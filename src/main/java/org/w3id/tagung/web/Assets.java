package org.w3id.tagung.web;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;

/** The style sheet and scripts, all from our own jar and its WebJars. */
final class Assets {
  private static final String WEBJARS = "/META-INF/resources/webjars/";
  private static final Map<String, String> LIBRARIES =
      Map.of(
          "yasgui.js", WEBJARS + "zazuko__yasgui/4.5.0/build/yasgui.min.js",
          "yasgui.css", WEBJARS + "zazuko__yasgui/4.5.0/build/yasgui.min.css",
          "cytoscape.js", WEBJARS + "cytoscape/3.33.1/dist/cytoscape.min.js");
  private static final Map<String, String> TYPES =
      Map.of(
          "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml", "txt", "text/plain");

  private Assets() {}

  static Reply handle(Request request) throws IOException {
    String name = request.path().substring(request.path().lastIndexOf('/') + 1);
    String type = TYPES.get(name.substring(name.lastIndexOf('.') + 1));
    try (InputStream file =
        Assets.class.getResourceAsStream(
            LIBRARIES.getOrDefault(name, "/tagung/web/assets/" + name))) {
      if (type == null || file == null) {
        throw new HttpError(404, "there is no such file");
      }
      return new Reply(type, file.readAllBytes()).header("Cache-Control", "max-age=3600");
    }
  }
}
