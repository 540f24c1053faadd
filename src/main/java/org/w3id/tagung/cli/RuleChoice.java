package org.w3id.tagung.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.jena.query.ARQ;
import org.apache.jena.sys.JenaSystem;
import org.w3id.tagung.validate.RuleBook;
import org.w3id.tagung.validate.RuleOptions;
import picocli.CommandLine.Option;

/** The options that say which rules are in force, and in which language they speak. */
final class RuleChoice {
  /** The languages of the messages. */
  enum Language {
    EN,
    DE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Option(
      names = "--profile",
      paramLabel = "NAME|FILE",
      defaultValue = "rda",
      description = "rda (default), pre-rda, or a Turtle file that switches rules on or off.")
  private String profile;

  @Option(
      names = "--complete",
      description = "The input is the whole GND, so a link to a missing record is a finding.")
  private boolean complete;

  @Option(
      names = "--shapes",
      paramLabel = "FILE",
      description = "Further shapes in Turtle, or a folder of them. May be repeated.")
  private List<Path> shapes = new ArrayList<>();

  @Option(names = "--select", paramLabel = "ID", split = ",", description = "Run only these rules.")
  private Set<String> select = new HashSet<>();

  @Option(
      names = "--ignore",
      paramLabel = "ID",
      split = ",",
      description = "Leave these rules out.")
  private Set<String> ignore = new HashSet<>();

  @Option(
      names = "--lang",
      paramLabel = "LANG",
      defaultValue = "en",
      description = "The language of the messages: en (default) or de.")
  private Language language;

  RuleBook book(boolean acrossRecords) {
    JenaSystem.init();
    ARQ.getContext().set(ARQ.httpServiceAllowed, false);
    return new RuleBook(new RuleOptions(profile, complete, acrossRecords, shapes, select, ignore));
  }

  String language() {
    return language.toString();
  }
}
