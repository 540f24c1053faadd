package org.w3id.tagung.read.rdf;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.w3id.tagung.read.meaning.Text;
import org.w3id.tagung.read.syntax.Unreadable;
import org.w3id.tagung.read.text.Garble;
import org.w3id.tagung.record.NonSort;

/**
 * Lets only such statements in as any strict parser takes, with their text mended like a record's.
 */
final class SoundTriples {
  private static final String OLD_HOST = "http://d-nb.info/";
  private static final Pattern IRI =
      Pattern.compile(
          "[A-Za-z][A-Za-z0-9+.-]*:[^\\x00-\\x20\\x7f-\\x9f<>\"{}|^`\\\\\\ufffd-\\uffff\\p{Cs}]*");
  private static final Pattern LANGUAGE =
      Pattern.compile("[a-zA-Z]{2,8}(?:-[a-zA-Z0-9]{1,8}){0,9}");
  private static final Pattern IP_LITERAL =
      Pattern.compile("[^/]*//\\[[\\p{XDigit}:.]+][^\\[\\]]*");

  private SoundTriples() {}

  /**
   * The statement with today's {@code https://} for the DNB's old IRIs, and text in NFC without
   * non-sorting marks.
   *
   * @throws Unreadable if a term of it is none that RDF allows
   */
  static Triple of(Triple triple, Consumer<String> notices) {
    Node property = iri(triple.getPredicate(), notices);
    Node object = triple.getObject();
    return Triple.create(
        resource(triple.getSubject(), notices),
        property,
        object.isLiteral() ? literal(object, property, notices) : resource(object, notices));
  }

  private static Node resource(Node node, Consumer<String> notices) {
    return node.isBlank() ? node : iri(node, notices);
  }

  private static Node iri(Node node, Consumer<String> notices) {
    if (!node.isURI() || !IRI.matcher(node.getURI()).matches()) {
      throw new Unreadable(Unreadable.quote(node.toString()) + " is no IRI");
    }
    String iri = encoded(node.getURI());
    if (!iri.equals(node.getURI())) {
      notices.accept("a bracket, # or % that an IRI may not have there was percent-encoded");
    }
    if (iri.startsWith(OLD_HOST)) {
      iri = "https" + iri.substring("http".length());
    }
    return iri.equals(node.getURI()) ? node : NodeFactory.createURI(iri);
  }

  /** Browsers take these, so they are common in the addresses of homepages. */
  private static String encoded(String iri) {
    String text = iri.indexOf('%') < 0 ? iri : iri.replaceAll("%(?!\\p{XDigit}{2})", "%25");
    if ((text.contains("[") || text.contains("]")) && !IP_LITERAL.matcher(text).matches()) {
      text = text.replace("[", "%5B").replace("]", "%5D");
    }
    int fragment = text.indexOf('#') + 1;
    return text.indexOf('#', fragment) < 0
        ? text
        : text.substring(0, fragment) + text.substring(fragment).replace("#", "%23");
  }

  private static Node literal(Node literal, Node property, Consumer<String> notices) {
    String language = literal.getLiteralLanguage();
    String datatype = literal.getLiteralDatatypeURI();
    if (!language.isEmpty() && !LANGUAGE.matcher(language).matches()) {
      throw new Unreadable(Unreadable.quote(language) + " is no language tag");
    }
    if (language.isEmpty()
        && (!IRI.matcher(datatype).matches()
            || !encoded(datatype).equals(datatype)
            || datatype.endsWith("angString"))) {
      throw new Unreadable(
          "the datatype " + Unreadable.quote(datatype) + " is no IRI, or needs a language");
    }
    if (!literal.getLiteral().isWellFormed()) {
      notices.accept(
          "a value does not fit its datatype "
              + Unreadable.quote(datatype.replaceFirst(".*#", ""))
              + ", and is published so");
    }
    String text =
        NonSort.strip(
            Text.clean(mended(literal.getLiteralLexicalForm(), property.getURI(), notices)));
    if (literal.getLiteralBaseDirection() != null) {
      notices.accept("the direction of a text was left out, since RDF 1.1 has none");
    } else if (text.equals(literal.getLiteralLexicalForm())) {
      return literal;
    }
    return language.isEmpty()
        ? NodeFactory.createLiteralDT(text, literal.getLiteralDatatype())
        : NodeFactory.createLiteralLang(text, language);
  }

  private static String mended(String text, String property, Consumer<String> notices) {
    boolean isName = property.contains("Name") || property.endsWith("#label");
    if (isName && !text.equals(text.strip())) {
      notices.accept("the spaces around a name were dropped");
      return mended(text.strip(), property, notices);
    }
    if (!isName || !Garble.isSuspect(text)) {
      return text;
    }
    String mended = Garble.mended(text, notices);
    Optional<String> flaw = Garble.flaw(mended);
    if (flaw.isPresent() && property.contains("#preferredName")) {
      throw new Unreadable(
          "the preferred name has " + flaw.get() + ": " + Unreadable.quote(mended));
    }
    flaw.ifPresent(found -> notices.accept("a name has " + found + ", and is published so"));
    return mended;
  }
}
