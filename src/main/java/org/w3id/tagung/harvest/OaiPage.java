package org.w3id.tagung.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.StringReader;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.w3id.tagung.read.Input;

/**
 * The envelope of an OAI-PMH reply.
 *
 * @param error the error's code; empty if there is none
 * @param token empty on the last page
 * @param listSize the size of the whole list; 0 if the server does not say
 */
record OaiPage(
    Input content,
    Instant responseDate,
    String error,
    String errorText,
    String token,
    long listSize,
    int fingerprint) {
  /** Reads the envelope by its element names, so that a damaged record inside does not matter. */
  static OaiPage of(String name, byte[] body) {
    String text = new String(body, UTF_8);
    if (!Pattern.compile("</(\\w+:)?OAI-PMH>\\s*(<!--.*-->\\s*)?$", Pattern.DOTALL)
        .matcher(text)
        .find()) {
      throw new Retrying.Passing("a reply that is cut off, or no OAI-PMH");
    }
    Element date = element("responseDate", "", text);
    Element error = element("error", "code", text);
    Element token = element("resumptionToken", "completeListSize", text);
    try {
      return new OaiPage(
          Input.of(name, body),
          Instant.parse(date.text()),
          error.attribute(),
          error.text(),
          token.text(),
          token.attribute().matches("\\d{1,18}") ? Long.parseLong(token.attribute()) : 0,
          text.replace(date.text(), "").hashCode());
    } catch (DateTimeParseException e) {
      throw new Retrying.Passing("a reply without a valid responseDate");
    }
  }

  private record Element(String text, String attribute) {}

  private static Element element(String name, String attribute, String text) {
    Matcher start = Pattern.compile("<(?:\\w+:)?" + name + "[\\s/>]").matcher(text);
    if (!start.find()) {
      return new Element("", "");
    }
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      XMLStreamReader xml =
          factory.createXMLStreamReader(new StringReader(text.substring(start.start())));
      xml.nextTag();
      String value = Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), "");
      return new Element(xml.getElementText().strip(), value);
    } catch (XMLStreamException e) {
      throw new Retrying.Passing("a reply whose " + name + " is not well formed");
    }
  }
}
