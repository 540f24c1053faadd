package org.w3id.tagung.validate;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.GraphUtil;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RiotException;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.support.Bundled;
import org.w3id.tagung.support.TagungException;

/** Reads the built-in shapes, a user's own, and a profile into one graph. */
final class ShapeFiles {
  private static final String PROFILES = "shapes/profiles";

  private ShapeFiles() {}

  static Graph load(RuleOptions options) {
    Graph shapes = GraphMemFactory.createDefaultGraphSameTerm();
    for (String folder : List.of("shapes/record", "shapes/graph")) {
      Bundled.list(folder, ".ttl").forEach(file -> bundled(file, shapes));
    }
    for (Path path : options.shapes()) {
      files(path).forEach(file -> GraphUtil.addInto(shapes, own(file)));
    }
    if (options.complete()) {
      override(shapes, profile("complete"));
    }
    override(shapes, profile(options.profile()));
    return shapes;
  }

  private static Graph bundled(String file, Graph into) {
    RDFParser.fromString(Bundled.text(file), Lang.TURTLE).checking(false).parse(into);
    return into;
  }

  static boolean isBuiltIn(String profile) {
    return profile.matches("[\\w-]+") && Bundled.has(PROFILES + "/" + profile + ".ttl");
  }

  private static Graph profile(String name) {
    if (isBuiltIn(name)) {
      return bundled(PROFILES + "/" + name + ".ttl", GraphMemFactory.createDefaultGraphSameTerm());
    }
    if (!Files.isRegularFile(Path.of(name))) {
      throw new TagungException(
          "unknown profile \"" + name + "\"; use rda, pre-rda or the path of a Turtle file");
    }
    return own(Path.of(name));
  }

  /** A profile's statements replace those about the same subject and property. */
  private static void override(Graph shapes, Graph profile) {
    for (Triple triple : profile.find().toList()) {
      Node subject = triple.getSubject();
      if (subject.isURI()
          && subject.getURI().startsWith(Tg.RULE)
          && !shapes.contains(subject, Gndo.TYPE, null)
          && !profile.contains(subject, Gndo.TYPE, null)) {
        throw new TagungException(
            "the profile names the unknown rule "
                + Rule.idOf(subject)
                + "; `tagung rules` lists the ids");
      }
    }
    profile
        .find()
        .forEach(triple -> shapes.remove(triple.getSubject(), triple.getPredicate(), Node.ANY));
    GraphUtil.addInto(shapes, profile);
  }

  private static List<Path> files(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> files = Files.walk(path)) {
      return files.filter(file -> file.toString().endsWith(".ttl")).sorted().toList();
    } catch (IOException e) {
      throw TagungException.of("cannot read the shapes in " + path, e);
    }
  }

  private static Graph own(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      Graph graph =
          RDFParser.source(in)
              .lang(Lang.TURTLE)
              .base(Tg.RULE)
              .errorHandler(ErrorHandlerFactory.errorHandlerExceptionOnError())
              .toGraph();
      if (graph.isEmpty()) {
        throw new TagungException(
            file + ": the file has no statement; give a Turtle file with shapes");
      }
      return graph;
    } catch (IOException e) {
      throw TagungException.of("cannot read " + file, e);
    } catch (RiotException e) {
      throw new TagungException(file + ": no valid Turtle: " + TagungException.reason(e), e);
    }
  }
}
