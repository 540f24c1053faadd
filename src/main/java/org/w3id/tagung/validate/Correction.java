package org.w3id.tagung.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.system.G;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.record.Field;
import org.w3id.tagung.record.SourceSubfield;
import org.w3id.tagung.record.Subfield;
import org.w3id.tagung.support.TagungException;

/** The way to mend a subfield that a rule's shape describes: replace, join or remove. */
record Correction(List<Step> steps, @Nullable String joinWith, boolean remove) {
  record Step(Pattern find, String replace) {}

  static Optional<Correction> of(Graph shapes, Node shape) {
    Node list = G.getSP(shapes, shape, Tg.term("correction"));
    List<Step> steps = new ArrayList<>();
    try {
      for (Node step : list == null ? List.<Node>of() : G.rdfList(shapes, list)) {
        steps.add(
            new Step(
                Pattern.compile(G.getOneSP(shapes, step, Tg.term("find")).getLiteralLexicalForm()),
                G.getOneSP(shapes, step, Tg.term("replace")).getLiteralLexicalForm()));
      }
    } catch (RuntimeException e) {
      throw new TagungException(
          "the correction of "
              + shape
              + " is no list of steps with tg:find and tg:replace: "
              + TagungException.reason(e),
          e);
    }
    Node join = G.getSP(shapes, shape, Tg.term("joinWith"));
    boolean remove = shapes.contains(shape, Tg.term("removeSubfield"), null);
    if (steps.isEmpty() && join == null && !remove) {
      return Optional.empty();
    }
    return Optional.of(
        new Correction(steps, join == null ? null : join.getLiteralLexicalForm(), remove));
  }

  /** The field with this subfield mended, both by meaning and as written. */
  Optional<Field> apply(Field field, Subfield subfield) {
    List<Subfield> parts = new ArrayList<>(field.subfields());
    List<SourceSubfield> written = new ArrayList<>(field.source().subfields());
    int at = parts.indexOf(subfield);
    if (joinWith == null && !remove) {
      String value = subfield.marked();
      for (Step step : steps) {
        value = step.find().matcher(value).replaceAll(step.replace());
      }
      return set(at, value, parts, written)
          ? Optional.of(new Field(field.tag(), parts, field.source().with(written)))
          : Optional.empty();
    }
    do {
      if (joinWith != null
          && (at == 0
              || !set(
                  at - 1,
                  parts.get(at - 1).marked() + joinWith + parts.get(at).marked(),
                  parts,
                  written))) {
        return Optional.empty();
      }
      int index = parts.remove(at).sourceIndex();
      if (parts.stream().anyMatch(other -> other.sourceIndex() == index)) {
        return Optional.empty();
      }
      written.remove(index);
      parts.replaceAll(
          other ->
              other.sourceIndex() < index
                  ? other
                  : new Subfield(other.meaning(), other.marked(), other.sourceIndex() - 1));
    } while (joinWith != null
        && at < parts.size()
        && parts.get(at).meaning() == subfield.meaning());
    return Optional.of(new Field(field.tag(), parts, field.source().with(written)));
  }

  /** False if the value is unchanged, or is not plain to see in what was written. */
  private static boolean set(
      int at, String value, List<Subfield> parts, List<SourceSubfield> written) {
    Subfield part = parts.get(at);
    SourceSubfield source = written.get(part.sourceIndex());
    int start = source.value().lastIndexOf(part.marked());
    if (start < 0 || value.equals(part.marked())) {
      return false;
    }
    String text =
        source.value().substring(0, start)
            + value
            + source.value().substring(start + part.marked().length());
    written.set(part.sourceIndex(), new SourceSubfield(source.code(), text));
    parts.set(at, part.with(value));
    return true;
  }
}
