package org.w3id.tagung.harvest;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.StringReader;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.ByteOrderMark;
import org.w3id.tagung.read.Input;
import org.w3id.tagung.record.Origin;

/**
 * The envelope of an OAI-PMH reply.
 *
 * @param error the error's code; empty if there is none
 * @param token empty on the last page
 * @param listSize the size of the whole list; 0 if the server does not say
 * @param datestamps for each record, by its offset in bytes, the datestamp of its header if it has
 *     one
 */
record OaiPage(
    Input content,
    Instant responseDate,
    String error,
    String errorText,
    String token,
    long listSize,
    int fingerprint,
    boolean isList,
    NavigableMap<Long, Optional<Instant>> datestamps) {
  private static final Pattern RECORD_HEADER =
      Pattern.compile(
          "<(?:\\w+:)?record(?:\\s[^<>]*)?>\\s*<(?:\\w+:)?header(?:[^<>]*/>|.{0,10000}?</(?:\\w+:)?header\\s*>)",
          Pattern.DOTALL);
  private static final Pattern DATESTAMP = Pattern.compile("datestamp\\s*>\\s*([^<\\s]+)");

  /** Reads the envelope by its element names, so that a damaged record inside does not matter. */
  static OaiPage of(String name, byte[] reply) {
    byte[] body = withoutByteOrderMark(reply);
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
          text.replace(date.text(), "").hashCode(),
          Pattern.compile("<(\\w+:)?ListRecords[\\s/>]").matcher(text).find(),
          datestamps(body));
    } catch (DateTimeParseException e) {
      throw new Retrying.Passing("a reply without a valid responseDate");
    }
  }

  /** The datestamp of the record that an entry of this page comes from. */
  Optional<Instant> datestamp(Origin entry) {
    return Optional.ofNullable(datestamps.floorEntry(entry.offset())).flatMap(Map.Entry::getValue);
  }

  private static byte[] withoutByteOrderMark(byte[] reply) {
    byte[] mark = ByteOrderMark.UTF_8.getBytes();
    boolean marked = Arrays.equals(mark, Arrays.copyOf(reply, mark.length));
    return marked ? Arrays.copyOfRange(reply, mark.length, reply.length) : reply;
  }

  private static NavigableMap<Long, Optional<Instant>> datestamps(byte[] body) {
    NavigableMap<Long, Optional<Instant>> datestamps = new TreeMap<>();
    // In ISO 8859-1, the index of a character is the offset of its byte.
    Matcher header = RECORD_HEADER.matcher(new String(body, ISO_8859_1));
    while (header.find()) {
      datestamps.put(
          (long) header.start(),
          DATESTAMP
              .matcher(header.group())
              .results()
              .findFirst()
              .flatMap(found -> time(found.group(1))));
    }
    return datestamps;
  }

  private static Optional<Instant> time(String datestamp) {
    try {
      return Optional.of(
          Instant.parse(datestamp.contains("T") ? datestamp : datestamp + "T00:00:00Z"));
    } catch (DateTimeParseException e) {
      return Optional.empty();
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
