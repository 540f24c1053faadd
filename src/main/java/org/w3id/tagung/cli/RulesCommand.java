package org.w3id.tagung.cli;

import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.report.RuleReference;
import org.w3id.tagung.validate.RuleBook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    description = "List the rules, or explain one.",
    footer = {
      "  tagung rules",
      "  tagung rules numbering-form --lang de",
      "  tagung rules --profile pre-rda --format shacl > pre-rda.ttl"
    })
final class RulesCommand implements Callable<Integer> {
  /** What to print. */
  enum Style {
    TEXT,
    MARKDOWN,
    SHACL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @ParentCommand private Main main;

  @Parameters(paramLabel = "ID", arity = "0..1", description = "The rule to explain.")
  private @Nullable String id;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      defaultValue = "text",
      description = "text (default), markdown, or shacl: all shapes with the profile applied.")
  private Style style;

  @Mixin private RuleChoice rules;

  @Override
  public Integer call() throws IOException {
    RuleBook book = rules.book(true);
    main.terminal()
        .print(
            id != null
                ? RuleReference.explain(book.rule(id), rules.language())
                : switch (style) {
                  case TEXT -> RuleReference.list(book, rules.language());
                  case MARKDOWN -> RuleReference.markdown(book);
                  case SHACL -> RDFWriter.source(book.shapesGraph()).lang(Lang.TURTLE).asString();
                });
    return Main.FINE;
  }
}
