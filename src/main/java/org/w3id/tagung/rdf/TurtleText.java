package org.w3id.tagung.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * Writes Turtle and N-Triples straight to bytes, since Jena's writers took half of a conversion.
 */
final class TurtleText {
  private static final Pattern LOCAL_NAME = Pattern.compile("[A-Za-z]\\w*");
  private static final Pattern INTEGER = Pattern.compile("-?\\d+");

  /**
   * Caches the prefixed name of each property, class and datatype. There are few, so it stays
   * small.
   */
  private static final Map<String, byte[]> SHORT = new ConcurrentHashMap<>();

  private static final int MOST_SHORT = 5000;

  private byte[] out;
  private int size;

  private TurtleText(int triples) {
    out = new byte[64 + 144 * triples];
  }

  static String head() {
    StringBuilder head = new StringBuilder();
    Prefixes.ALL.forEach(
        (prefix, iri) ->
            head.append("@prefix ").append(prefix).append(": <").append(iri).append("> .\n"));
    return head.toString();
  }

  static byte[] turtle(List<Triple> triples) {
    TurtleText text = new TurtleText(triples.size());
    text.put(triples.isEmpty() ? "" : "\n");
    RdfSyntax.bySubject(triples)
        .forEach(
            (subject, statements) -> {
              text.iri(subject.getURI());
              String separator = " ";
              for (Triple triple : statements) {
                text.put(separator);
                text.put(
                    triple.getPredicate().equals(Gndo.TYPE)
                        ? new byte[] {'a'}
                        : shortened(triple.getPredicate().getURI()));
                text.put(' ');
                text.object(triple.getObject(), true);
                separator = " ;\n    ";
              }
              text.put(" .\n");
            });
    return Arrays.copyOf(text.out, text.size);
  }

  static byte[] lines(List<Triple> triples) {
    TurtleText text = new TurtleText(triples.size());
    for (Triple triple : triples) {
      text.iri(triple.getSubject().getURI());
      text.put(' ');
      text.iri(triple.getPredicate().getURI());
      text.put(' ');
      text.object(triple.getObject(), false);
      text.put(' ');
      text.put('.');
      text.put('\n');
    }
    return Arrays.copyOf(text.out, text.size);
  }

  private void object(Node object, boolean abbreviated) {
    if (object.isURI()) {
      term(
          object.getURI(),
          abbreviated
              && object.getURI().indexOf('#') > 0
              && !object.getURI().startsWith(Gndo.ENTITY));
      return;
    }
    String text = object.getLiteralLexicalForm();
    if (abbreviated
        && object.getLiteralDatatype().equals(XSDDatatype.XSDinteger)
        && INTEGER.matcher(text).matches()) {
      put(text);
      return;
    }
    put('"');
    put(text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r"));
    put('"');
    if (!object.getLiteralLanguage().isEmpty()) {
      put("@" + object.getLiteralLanguage());
    } else if (!object.getLiteralDatatype().equals(XSDDatatype.XSDstring)) {
      put("^^");
      term(object.getLiteralDatatypeURI(), abbreviated);
    }
  }

  private void term(String iri, boolean abbreviated) {
    if (abbreviated) {
      put(shortened(iri));
    } else {
      iri(iri);
    }
  }

  private static byte[] shortened(String iri) {
    byte[] known = SHORT.get(iri);
    if (known != null) {
      return known;
    }
    String name =
        Prefixes.ALL.entrySet().stream()
            .filter(
                prefix ->
                    iri.startsWith(prefix.getValue())
                        && LOCAL_NAME.matcher(iri.substring(prefix.getValue().length())).matches())
            .map(prefix -> prefix.getKey() + ":" + iri.substring(prefix.getValue().length()))
            .findFirst()
            .orElse("<" + iri + ">");
    if (SHORT.size() < MOST_SHORT) {
      SHORT.put(iri, name.getBytes(UTF_8));
    }
    return name.getBytes(UTF_8);
  }

  /** Readers and {@link Iris} let no IRI through that would need an escape. */
  private void iri(String iri) {
    put('<');
    put(iri);
    put('>');
  }

  private void put(String text) {
    put(text.getBytes(UTF_8));
  }

  private void put(byte[] bytes) {
    room(bytes.length);
    System.arraycopy(bytes, 0, out, size, bytes.length);
    size += bytes.length;
  }

  private void put(char ascii) {
    room(1);
    out[size++] = (byte) ascii;
  }

  private void room(int bytes) {
    if (size + bytes > out.length) {
      out = Arrays.copyOf(out, 2 * (size + bytes));
    }
  }
}
