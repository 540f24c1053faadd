"""Asks the server at the given address, which serves the samples, through SPARQLWrapper and rdflib."""

import gzip
import sys
import urllib.request
import warnings

import SPARQLWrapper
from rdflib import RDFS, Graph, Literal, Namespace, URIRef

# SPARQLWrapper only warns of a reply in another format than it asked for.
warnings.filterwarnings("error", "Format requested|unknown response")
warnings.filterwarnings("ignore", "Sending Accept header")

URL = sys.argv[1]
TG = Namespace("https://w3id.org/tagung/ns#")
VOID = Namespace("http://rdfs.org/ns/void#")
BACHFEST = URIRef("https://d-nb.info/gnd/1052794114")
LABEL = (BACHFEST, RDFS.label, Literal("Bachfest Leipzig (2014 : Leipzig)"))
PLACES = f"SELECT ?place {{ ?event <{TG.placeName}> ?place }}"


def ask(query, method, result_format):
    client = SPARQLWrapper.SPARQLWrapper(URL + "sparql", returnFormat=result_format)
    client.setMethod(method)
    client.setQuery(query)
    return client.query().convert()


for method in ("GET", "POST"):
    rows = ask(PLACES, method, "json")["results"]["bindings"]
    assert "Köln" in [row["place"]["value"] for row in rows]
    assert "Köln" in ask(PLACES, method, "xml").toxml()
    for table in ("csv", "tsv"):
        assert "Köln" in ask(PLACES, method, table).decode()
    for syntax in ("xml", "rdf", "rdf+xml", "n3", "turtle"):
        graph = ask(f"DESCRIBE <{BACHFEST}>", method, syntax)
        if isinstance(graph, bytes):
            graph = Graph().parse(data=graph, format="turtle")
        assert LABEL in graph, syntax

remote = Graph("SPARQLStore", identifier="urn:x-rdflib:default")
remote.open(URL + "sparql")
assert LABEL in remote

for address in ("", ".ttl", ".nt", ".rdf", "?format=json"):
    assert LABEL in Graph().parse(URL + "gnd/1052794114" + address), address

void = Graph().parse(URL + ".well-known/void")
with urllib.request.urlopen(str(next(void.objects(None, VOID.dataDump)))) as dump:
    whole = Graph().parse(data=gzip.decompress(dump.read()), format="nt")
assert len(whole) == int(next(void.objects(None, VOID.triples)))

event, series = next(whole.subject_objects(TG.suggestedSeries))
page = series.replace("https://d-nb.info/", URL).replace("https://w3id.org/tagung/", URL)
assert (event, TG.suggestedSeries, series) in Graph().parse(page)
print("SPARQLWrapper and rdflib work.")
