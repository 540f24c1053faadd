package org.w3id.tagung.rdf;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.SKOS;
import org.apache.jena.vocabulary.XSD;

/** The prefixes that our output uses. */
public final class Prefixes {
  public static final Map<String, String> ALL = all();

  private Prefixes() {}

  private static Map<String, String> all() {
    Map<String, String> all = new LinkedHashMap<>();
    all.put("gndo", Gndo.NS);
    all.put("tg", Tg.NS);
    all.put("fv", Fv.NS);
    all.put("rule", Tg.RULE);
    all.put("rdf", RDF.uri);
    all.put("rdfs", RDFS.uri);
    all.put("owl", OWL.NS);
    all.put("xsd", XSD.NS);
    all.put("sh", "http://www.w3.org/ns/shacl#");
    all.put("dcterms", DCTerms.NS);
    all.put("dnbt", Gndo.DNB);
    all.put("wdrs", "http://www.w3.org/2007/05/powder-s#");
    all.put("dcatde", "http://dcat-ap.de/def/dcatde/");
    all.put("geo", "http://www.opengis.net/ont/geosparql#");
    all.put("skos", SKOS.uri);
    return Collections.unmodifiableMap(all);
  }
}
