package org.w3id.tagung.rdf;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.DCTerms;
import org.w3id.tagung.record.AuthorityRecord;
import org.w3id.tagung.record.Field;
import org.w3id.tagung.record.Identifier;
import org.w3id.tagung.record.Meaning;

/** The numbers, codes, notes and coordinates of a record, and the data about the record itself. */
final class DescriptiveTriples {
  private static final String OLD_GND = "(DE-588)";
  private static final String ORGANISATIONS = "https://ld.zdb-services.de/resource/organisations/";
  private static final String LANGUAGES = "http://id.loc.gov/vocabulary/iso639-2/";
  private static final String GEO = "http://www.opengis.net/ont/geosparql#";
  private static final Node CC0 =
      NodeFactory.createURI("http://creativecommons.org/publicdomain/zero/1.0/");

  private static final Pattern DDC = Pattern.compile("\\d{3}(\\.\\d+)?");
  private static final Pattern DEGREES =
      Pattern.compile("([NSEW+-]?) ?(\\d{1,3})(?:(\\.\\d{1,12})| ?(\\d\\d) ?(\\d\\d))");

  private final AuthorityRecord record;
  private final Node subject;
  private final Statements out;

  DescriptiveTriples(AuthorityRecord record, Node subject, Statements out) {
    this.record = record;
    this.subject = subject;
    this.out = out;
  }

  void numbers() {
    out.text(subject, Gndo.IDENTIFIER, record.gndNumber().orElse(""));
    out.text(subject, Tg.PPN, record.ppn().orElse(""));
    for (String old : record.all("039", Meaning.OLD_NUMBER)) {
      out.text(subject, Gndo.OLD_NUMBER, old);
      Optional<Node> former =
          old.startsWith(OLD_GND)
              ? Identifier.gndNumber(old.substring(OLD_GND.length())).map(Iris::gnd)
              : Optional.empty();
      if (former.isPresent() && !former.get().equals(subject)) {
        out.add(subject, Gndo.SAME_AS, former.get());
        out.text(subject, Gndo.DEPRECATED_URI, former.get().getURI());
      }
    }
  }

  void all() {
    out.texts(subject, Tg.SUBSET, record.all("011", Meaning.SUBSET));
    codes(
        subject,
        Gndo.AREA_CODE,
        Gndo.VOCABULARY + "geographic-area-code#",
        record.all("043", Meaning.CODE));
    codes(
        subject,
        Gndo.SUBJECT_CATEGORY,
        Gndo.VOCABULARY + "gnd-sc#",
        record.all("065", Meaning.CODE));
    for (Field field : record.fields()) {
      switch (field.tag()) {
        case "024" -> otherIdentifier(field);
        case "083" -> classification(field);
        case "377" -> codes(subject, Gndo.term("languageCode"), LANGUAGES, field.all(Meaning.CODE));
        case "700", "710", "711", "730", "750", "751" -> MappingTriples.of(field, subject, out);
        case "670" -> homepage(field);
        case "677" -> note(Gndo.DEFINITION, field);
        case "678" -> note(Gndo.HISTORY, field);
        case "680" -> note(Gndo.USAGE_NOTE, field);
        default -> {}
      }
    }
    about();
  }

  private void codes(Node node, Node property, String prefix, List<String> codes) {
    for (String code : codes) {
      if (!code.isEmpty()) {
        out.add(node, property, NodeFactory.createURI(prefix + Iris.encode(code)));
      }
    }
  }

  private void otherIdentifier(Field field) {
    field
        .first(Meaning.CODE)
        .filter(id -> !id.isEmpty())
        .flatMap(id -> CodeTables.otherIdentifier(field.first(Meaning.VOCABULARY).orElse(""), id))
        .ifPresent(other -> out.add(subject, Gndo.SAME_AS, other));
  }

  /** Only the main schedules have IRIs. MARC marks a number from a table with $z. */
  private void classification(Field field) {
    String number = field.first(Meaning.CODE).orElse("");
    String determinacy = field.first(Meaning.DETERMINACY).orElse("");
    if (DDC.matcher(number).matches()
        && determinacy.matches("[1-4]")
        && !field.has(Meaning.VOCABULARY)) {
      out.add(
          subject,
          Gndo.term("relatedDdcWithDegreeOfDeterminacy" + determinacy),
          NodeFactory.createURI("http://dewey.info/class/" + number + "/"));
    }
  }

  private void homepage(Field source) {
    if (source.first(Meaning.TEXT).orElse("").equalsIgnoreCase("Homepage")) {
      source
          .all(Meaning.URL)
          .forEach(url -> Iris.web(url).ifPresent(page -> out.add(subject, Gndo.HOMEPAGE, page)));
    }
  }

  private void note(Node property, Field field) {
    for (String text : field.all(Meaning.TEXT)) {
      if (!text.isEmpty()) {
        out.add(subject, property, NodeFactory.createLiteralLang(text, "de"));
      }
    }
  }

  private void about() {
    boolean gnd = Iris.gndNumber(subject).isPresent();
    if (!gnd
        && record.level().isEmpty()
        && record.agency().isEmpty()
        && record.modified().isEmpty()) {
      return;
    }
    Node about = NodeFactory.createURI(subject.getURI() + "/about");
    out.add(subject, Gndo.DESCRIBED_BY, about);
    if (gnd) {
      out.add(about, DCTerms.license.asNode(), CC0);
    }
    record
        .modified()
        .ifPresent(
            time ->
                out.add(
                    about,
                    Gndo.MODIFIED,
                    NodeFactory.createLiteralDT(time + ".000", XSDDatatype.XSDdateTime)));
    codes(
        about,
        Gndo.LEVEL,
        Gndo.VOCABULARY + "description-level#",
        record.level().stream().toList());
    codes(about, DCTerms.creator.asNode(), ORGANISATIONS, record.all("903", Meaning.CREATOR));
    codes(about, Gndo.MAINTAINER, ORGANISATIONS, record.all("903", Meaning.AGENCY));
  }

  /** The point of the decimal 034, or else of the one in degrees. An area has no point. */
  void coordinates() {
    List<Field> fields = record.fields("034");
    fields.sort(Comparator.comparing(field -> !field.first(Meaning.WEST).orElse("").contains(".")));
    for (Field field : fields) {
      Optional<Double> longitude = degrees(field, Meaning.WEST, Meaning.EAST);
      Optional<Double> latitude = degrees(field, Meaning.NORTH, Meaning.SOUTH);
      if (longitude.isPresent() && latitude.isPresent()) {
        Node point = Iris.part(subject, "geometry");
        String wkt =
            String.format(
                Locale.ROOT, "Point ( %+011.6f %+011.6f )", longitude.get(), latitude.get());
        out.add(subject, NodeFactory.createURI(GEO + "hasGeometry"), point);
        out.add(point, Gndo.TYPE, NodeFactory.createURI("http://www.opengis.net/ont/sf#Point"));
        out.add(
            point,
            NodeFactory.createURI(GEO + "asWKT"),
            NodeFactory.createLiteralDT(wkt, NodeFactory.getType(GEO + "wktLiteral")));
        return;
      }
    }
  }

  private static Optional<Double> degrees(Field field, Meaning from, Meaning to) {
    String text = field.first(from).orElse("");
    Matcher parts = DEGREES.matcher(text);
    if (!parts.matches() || !field.first(to).orElse(text).equals(text)) {
      return Optional.empty();
    }
    double size =
        parts.group(3) != null
            ? Double.parseDouble(parts.group(2) + parts.group(3))
            : Integer.parseInt(parts.group(2))
                + Integer.parseInt(parts.group(4)) / 60.0
                + Integer.parseInt(parts.group(5)) / 3600.0;
    return Optional.of(parts.group(1).matches("[SW-]") ? -size : size);
  }
}
