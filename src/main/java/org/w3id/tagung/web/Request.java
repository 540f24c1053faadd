package org.w3id.tagung.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A request to one of our routes.
 *
 * @param path without the proxy's prefix, and still percent-encoded
 */
record Request(HttpServletRequest http, String path, ServerSettings settings) {
  static final String HTML = "text/html";
  static final String JSON = "application/json";

  boolean isPost() {
    return http.getMethod().equals("POST");
  }

  /** The parameters in the address. */
  Map<String, String> parameters() {
    return decode(Objects.requireNonNullElse(http.getQueryString(), ""));
  }

  /** The fields of a form or query string; of a repeated one, the first. */
  static Map<String, String> decode(String form) {
    Map<String, String> fields = new LinkedHashMap<>();
    try {
      for (String pair : form.split("&", -1)) {
        String[] parts = pair.split("=", 2);
        if (!pair.isEmpty()) {
          fields.putIfAbsent(
              URLDecoder.decode(parts[0], UTF_8),
              parts.length < 2 ? "" : URLDecoder.decode(parts[1], UTF_8));
        }
      }
    } catch (IllegalArgumentException e) {
      throw new HttpError(400, "a parameter is not properly percent-encoded");
    }
    return fields;
  }

  String parameter(String name) {
    return parameters().getOrDefault(name, "").strip();
  }

  OptionalInt number(String name, int least, int most) {
    String text = parameter(name);
    if (!text.isEmpty()
        && (!text.matches("\\d{1,9}")
            || Integer.parseInt(text) < least
            || Integer.parseInt(text) > most)) {
      throw new HttpError(
          400, name + " is \"" + text + "\"; give a number from " + least + " to " + most);
    }
    return text.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text));
  }

  byte[] body() throws IOException {
    byte[] body = http.getInputStream().readNBytes(settings.requestBytes() + 1);
    if (body.length > settings.requestBytes()) {
      throw tooLarge();
    }
    return body;
  }

  HttpError tooLarge() {
    return new HttpError(
        413, "the request is larger than the limit of " + settings.requestBytes() + " bytes");
  }

  /** The public address of the server, without a final slash. */
  String base() {
    String authority = http.getRequestURL().toString().replaceFirst("^(\\w+://[^/]*).*", "$1");
    return settings.baseUrl().isEmpty() ? authority : settings.baseUrl();
  }

  /** The media type that the client likes best; among equals, the first offered. */
  Optional<String> preferred(List<String> offered) {
    String accept = http.getHeader("Accept");
    String best = null;
    double most = 0;
    for (String type : offered) {
      double quality =
          accept == null || accept.isBlank()
              ? 1
              : quality(accept, List.of(type, type.replaceFirst("/.*", "/*"), "*/*"));
      best = quality > most ? type : best;
      most = Math.max(most, quality);
    }
    return Optional.ofNullable(best);
  }

  String negotiate(List<String> offered) {
    return preferred(offered)
        .orElseThrow(
            () -> new HttpError(406, "this is available as " + String.join(", ", offered)));
  }

  boolean wantsHtml() {
    return preferred(List.of("text/plain", HTML)).filter(HTML::equals).isPresent();
  }

  /** The weight that a header gives the most specific of these names. A named one wins a tie. */
  static double quality(@Nullable String header, List<String> names) {
    for (String name : header == null ? List.<String>of() : names) {
      for (String item :
          requireNonNull(header).toLowerCase(Locale.ROOT).replace(" ", "").split(",", -1)) {
        if (item.equals(name) || item.startsWith(name + ";")) {
          Matcher weight = Pattern.compile(";q=(\\d*\\.?\\d+)").matcher(item);
          return (weight.find() ? Double.parseDouble(weight.group(1)) : 1)
              * (name.contains("*") ? 0.9999 : 1);
        }
      }
    }
    return 0;
  }
}
