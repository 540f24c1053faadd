package org.w3id.tagung.sparql;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.store.index.Search;
import org.w3id.tagung.support.BadRequest;

/**
 * The object of {@code text:query}: words alone, or a list of any properties, the words and an
 * optional limit, as in {@code (gndo:variantNameForTheConferenceOrEvent "buchmesse" 10)}. What
 * jena-text knows beyond that is refused, because ignoring it would give a wrong answer.
 *
 * @param properties those whose values must have the words; empty for any name
 */
record TextArguments(List<Node> properties, String words, long limit) {
  private static final List<Node> INDEXED =
      List.of(
          Gndo.LABEL,
          Gndo.PREFERRED_NAME,
          Gndo.VARIANT_NAME,
          Gndo.ABBREVIATED_NAME,
          Tg.EQUIVALENT_NAME);
  private static final Pattern OPERATOR =
      Pattern.compile("\\S (OR|AND|NOT) \\S|(^|\\s)[-!][\\p{L}\\d]");

  static TextArguments of(List<Node> arguments) {
    List<Node> properties = arguments.stream().takeWhile(Node::isURI).toList();
    for (Node property : properties) {
      if (!INDEXED.contains(property)) {
        throw refusal(
            "cannot search <"
                + property.getURI()
                + ">; it searches rdfs:label and the preferred, variant, abbreviated and equivalent names");
      }
    }
    List<Node> rest = arguments.subList(properties.size(), arguments.size());
    if (rest.isEmpty() || !rest.get(0).isLiteral()) {
      throw refusal("needs words to search for, as a string that is known by then");
    }
    List<Node> limits = rest.subList(1, rest.size());
    if (limits.size() > 1 || !limits.stream().allMatch(TextArguments::isLimit)) {
      throw refusal("takes only a limit after the words, and no lang:, graph: or highlight:");
    }
    long limit = limits.isEmpty() ? 0 : Long.parseLong(limits.get(0).getLiteralLexicalForm());
    // In jena-text, a limit that is not positive means none.
    return new TextArguments(properties, words(rest.get(0)), limit > 0 ? limit : Long.MAX_VALUE);
  }

  private static boolean isLimit(Node term) {
    return term.isLiteral() && term.getLiteralLexicalForm().matches("[+-]?\\d{1,18}");
  }

  private static String words(Node literal) {
    String words = literal.getLiteralLexicalForm();
    if (!literal.getLiteralLanguage().isEmpty()) {
      throw refusal("cannot search by language; leave out @" + literal.getLiteralLanguage());
    }
    if (Search.allWords(words).size() > Search.MOST_WORDS) {
      throw refusal("takes up to " + Search.MOST_WORDS + " words");
    }
    if (OPERATOR.matcher(words).find()) {
      throw refusal(
          "takes plain words, and finds what has them all; use UNION or MINUS in place of OR, NOT and a leading minus, and lower case for a word of a name");
    }
    return words;
  }

  static BadRequest refusal(String reason) {
    return new BadRequest("text:query " + reason);
  }
}
