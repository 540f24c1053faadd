package org.w3id.tagung.store.source;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.read.Dialects;
import org.w3id.tagung.record.AuthorityRecord;
import org.w3id.tagung.record.Notation;
import org.w3id.tagung.record.Origin;
import org.w3id.tagung.record.SourceField;
import org.w3id.tagung.record.SourceRecord;
import org.w3id.tagung.record.SourceSubfield;

/** Packs a source record, or the triples of one that came as RDF. Part of the store's format. */
public final class SourceCodec {
  public static final Origin STORED = new Origin("", 0, 0);

  private SourceCodec() {}

  /** Every field as it was written, but not its place in a file. */
  static byte[] encode(AuthorityRecord record) {
    SourceRecord source = record.source();
    Packer out =
        new Packer()
            .text(source.notation().name())
            .number(record.namesakes())
            .number(source.fields().size());
    for (SourceField field : source.fields()) {
      out.text(field.tag()).text(field.indicators()).number(field.subfields().size());
      field.subfields().forEach(subfield -> out.number(subfield.code()).text(subfield.value()));
    }
    return out.toBytes();
  }

  /** The record. Its fields are numbered as lines, so that findings can be placed beside them. */
  static AuthorityRecord record(byte[] payload) {
    ByteBuffer in = ByteBuffer.wrap(payload);
    Notation notation = Notation.valueOf(Packer.text(in));
    int namesakes = Packer.number(in);
    List<SourceField> fields = new ArrayList<>();
    for (int count = Packer.number(in); count > 0; count--) {
      String tag = Packer.text(in);
      String indicators = Packer.text(in);
      List<SourceSubfield> subfields = new ArrayList<>();
      for (int parts = Packer.number(in); parts > 0; parts--) {
        subfields.add(new SourceSubfield((char) Packer.number(in), Packer.text(in)));
      }
      fields.add(new SourceField(tag, indicators, subfields, fields.size() + 1L));
    }
    AuthorityRecord record = Dialects.asAuthority(new SourceRecord(notation, fields, STORED));
    return new AuthorityRecord(record.fields(), record.source(), namesakes);
  }

  static byte[] encode(List<Triple> triples) {
    Packer out = new Packer();
    for (Triple triple : triples) {
      Node object = triple.getObject();
      out.text(triple.getSubject().getURI())
          .text(triple.getPredicate().getURI())
          .text(GraphReader.text(object))
          .text(type(object));
    }
    return out.toBytes();
  }

  public static List<Triple> triples(byte[] payload) {
    List<Triple> triples = new ArrayList<>();
    for (ByteBuffer in = ByteBuffer.wrap(payload); in.hasRemaining(); ) {
      triples.add(
          Triple.create(
              NodeFactory.createURI(Packer.text(in)),
              NodeFactory.createURI(Packer.text(in)),
              term(Packer.text(in), Packer.text(in))));
    }
    return triples;
  }

  /** Empty for an IRI; else the language after an at sign, or the datatype. */
  private static String type(Node term) {
    if (term.isURI()) {
      return "";
    }
    String language = term.getLiteralLanguage();
    return language.isEmpty() ? term.getLiteralDatatypeURI() : "@" + language;
  }

  private static Node term(String text, String type) {
    if (type.isEmpty()) {
      return NodeFactory.createURI(text);
    }
    return type.startsWith("@")
        ? NodeFactory.createLiteralLang(text, type.substring(1))
        : NodeFactory.createLiteralDT(text, NodeFactory.getType(type));
  }
}
