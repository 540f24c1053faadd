package org.w3id.tagung.report;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.TreeMap;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.vocabulary.XSD;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.validate.Finding;
import org.w3id.tagung.validate.Result;

/** A W3C validation report in Turtle. Its focus nodes are those of the two views. */
final class ShaclReport implements Report {
  private static final Map<String, String> PREFIXES =
      new TreeMap<>(Map.of("sh", "http://www.w3.org/ns/shacl#", "rule", Tg.RULE, "xsd", XSD.NS));

  private final PrefixMap prefixes = PrefixMapFactory.createForOutput(PREFIXES);
  private final Writer out;

  ShaclReport(Writer out) throws IOException {
    this.out = out;
    for (Map.Entry<String, String> prefix : PREFIXES.entrySet()) {
      out.write("@prefix " + prefix.getKey() + ": <" + prefix.getValue() + "> .\n");
    }
    out.write("\n[] a sh:ValidationReport ;\n");
  }

  @Override
  public void add(Finding finding) throws IOException {
    Result result = finding.result();
    out.write("  sh:result [\n    a sh:ValidationResult");
    property("focusNode", result.focus());
    property("sourceShape", result.shape());
    property("sourceConstraintComponent", result.component());
    property("resultSeverity", result.severity().term());
    property("resultPath", result.path());
    property("value", result.value());
    for (Map.Entry<String, String> message : result.message().texts().entrySet()) {
      property(
          "resultMessage", NodeFactory.createLiteralLang(message.getValue(), message.getKey()));
    }
    out.write("\n  ] ;\n");
  }

  private void property(String name, @Nullable Node value) throws IOException {
    if (value != null) {
      out.write(" ;\n    sh:" + name + " " + NodeFmtLib.str(value, prefixes));
    }
  }

  @Override
  public void finish(Totals totals) throws IOException {
    out.write("  sh:conforms " + (totals.findings() == 0) + " .\n");
  }
}
