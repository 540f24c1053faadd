package org.w3id.tagung.store;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Triple;
import org.w3id.tagung.rdf.RdfDocument;
import org.w3id.tagung.rdf.RdfSyntax;

/** Writes all triples of a store, from one state of it and in constant memory. */
public final class Dump {
  private Dump() {}

  public static void write(Store store, RdfSyntax syntax, OutputStream out) {
    RdfDocument document = new RdfDocument(out, syntax);
    List<Triple> last =
        store.read(
            data -> {
              List<Triple> record = new ArrayList<>();
              data.graph()
                  .find()
                  .forEach(
                      triple -> {
                        if (!record.isEmpty()
                            && !triple.getSubject().equals(record.get(0).getSubject())) {
                          document.append(syntax.piece(record));
                          record.clear();
                        }
                        record.add(triple);
                      });
              return record;
            });
    document.append(syntax.piece(last));
    document.finish();
  }
}
