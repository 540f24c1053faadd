package org.w3id.tagung.web;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.QuotedQualityCSV;
import org.eclipse.jetty.util.UrlEncoded;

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
      UrlEncoded.decodeUtf8To(form, 0, form.length(), fields::putIfAbsent, false, false, false);
    } catch (IllegalArgumentException e) {
      throw new HttpError(400, "a parameter is not properly percent-encoded UTF-8");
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
    if (accept == null || accept.isBlank()) {
      return offered.stream().findFirst();
    }
    QuotedQualityCSV ranges = new QuotedQualityCSV();
    ranges.addValue(accept.toLowerCase(Locale.ROOT));
    String best = null;
    double most = 0;
    for (String type : offered) {
      double quality = quality(ranges, type);
      if (quality > most) {
        best = type;
        most = quality;
      }
    }
    return Optional.ofNullable(best);
  }

  String negotiate(List<String> offered) {
    return preferred(offered)
        .orElseThrow(
            () -> new HttpError(406, "this is available as " + String.join(", ", offered)));
  }

  /** Whether the client likes HTML better than each of these. */
  boolean wantsHtml(List<String> others) {
    return preferred(Stream.concat(others.stream(), Stream.of(HTML)).toList())
        .filter(HTML::equals)
        .isPresent();
  }

  /** The weight of the most specific range that covers a type. A type that is named wins a tie. */
  private static double quality(QuotedQualityCSV ranges, String type) {
    for (String name : List.of(type, type.replaceFirst("/.*", "/*"), "*/*")) {
      for (QuotedQualityCSV.QualityValue range : ranges.getQualityValues()) {
        if (HttpField.stripParameters(range.getValue()).equals(name)) {
          return range.getWeight() * (name.equals(type) ? 1 : 0.9999);
        }
      }
    }
    return 0;
  }
}
