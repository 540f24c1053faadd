package org.w3id.tagung.read;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.w3id.tagung.read.archive.Unpacker;
import org.w3id.tagung.support.TagungException;

/** Names what people give us that is no file of records, and what to do with it. */
final class OtherFormats {
  private static final String TABLE = "a table (CSV, TSV or a spreadsheet), and no file of records";
  private static final String TABLE_REMEDY =
      "to find the GND's records for its rows, use OpenRefine with /reconcile of `tagung serve`; to check them as headings, write each row as a line such as 111 Name$n3.$d1998$cOrt";
  private static final String UNPACK = "unpack it first; Tagung reads zip, tar, gzip, bzip2 and xz";
  private static final Pattern SUBFIELD_MARK = Pattern.compile("[$|‡ǂƒ]\\w|[\\x1d-\\x1f]");
  private static final Pattern ROW_NUMBER = Pattern.compile("(\\d{1,9})\t.*");
  private static final Pattern QUAD =
      Pattern.compile("\\s*[<_]\\S+ <\\S+ [<_\"].{1,2000} <[^ >\"]+> ?\\.\\R");
  private static final int ROWS = 50;

  /** A file is in none of our formats. */
  static final class Refused extends TagungException {
    private final String what;

    private Refused(String file, String what, String message) {
      super(file + ": " + message);
      this.what = what;
    }

    String what() {
      return what;
    }
  }

  private OtherFormats() {}

  private static Refused refused(String file, String what, String remedy) {
    return new Refused(file, what, "this is " + what + "; " + remedy);
  }

  /** Refuses what might otherwise pass for records. The raw head has a character for each byte. */
  static void refuseCertain(String file, String rawHead, String head) {
    if (Unpacker.isOfficeDocument(rawHead) || rawHead.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      throw refused(
          file,
          "an office document, such as a table, and no file of records",
          "save records as plain text; for a table: " + TABLE_REMEDY);
    }
    if (rawHead.startsWith("%PDF-") || rawHead.startsWith("{\\rtf")) {
      throw refused(file, "a PDF or RTF document", "copy its records into a text file");
    }
    if (rawHead.startsWith("7z\u00bc\u00af")
        || rawHead.startsWith("Rar!")
        || rawHead.startsWith("(\u00b5/\u00fd")) {
      throw refused(file, "a 7z, RAR or zstd archive", UNPACK);
    }
    if (head.stripLeading().matches("(?s)[\\[{].*")
        && head.contains("culturegraph.org/entityfacts/context")) {
      throw refused(
          file,
          "the DNB's Entity Facts JSON, which Tagung does not read",
          "fetch the same records as MARC 21 or RDF, from d-nb.info/gnd/NUMBER/about/lds or lobid-gnd");
    }
    if (head.contains("indexdata.com/turbomarc")) {
      throw refused(file, "TurboMARC", "have yaz-marcdump write it with -o marcxml");
    }
    if (QUAD.matcher(head).lookingAt()) {
      throw refused(file, "N-Quads", "write its graphs as N-Triples or Turtle");
    }
    List<String> rows = rows(head);
    boolean marked = rows.stream().anyMatch(row -> SUBFIELD_MARK.matcher(row).find());
    if (!marked
        && !head.stripLeading().matches("(?s)[<\\[{@#_].*")
        && (hasColumns(rows, '\t', 3) || isNumbered(rows))) {
      throw refused(file, TABLE, TABLE_REMEDY);
    }
  }

  /** The refusal of a text in which no format of ours shows. */
  static Refused refusal(String file, String head) {
    if (head.stripLeading().matches("(?is)<(!doctype )?html.*")) {
      return refused(file, "a web page", "if it is an error page, fetch the records again");
    }
    List<String> rows = rows(head);
    if (!head.stripLeading().matches("(?s)[<\\[{].*")
        && Stream.of(';', ',', '\t', '|').anyMatch(separator -> hasColumns(rows, separator, 2))) {
      return refused(file, TABLE, TABLE_REMEDY);
    }
    return new Refused(
        file,
        "in no format that Tagung reads",
        "unknown format; Tagung reads MARC 21, PICA, Aleph and RDF, and --from names the format");
  }

  private static List<String> rows(String head) {
    return head.lines().filter(line -> !line.isBlank()).limit(ROWS).toList();
  }

  /** Whether nearly all rows have as many cells as each other, and at least so many. */
  private static boolean hasColumns(List<String> rows, char separator, int least) {
    Map<Long, Long> rowsByCells =
        rows.stream()
            .map(
                row ->
                    row.strip()
                            .replaceAll("\"[^\"]*\"", "x")
                            .replaceAll("\t+", "\t")
                            .chars()
                            .filter(c -> c == separator)
                            .count()
                        + 1)
            .collect(Collectors.groupingBy(cells -> cells, Collectors.counting()));
    return rowsByCells.entrySet().stream()
        .anyMatch(
            cells -> cells.getKey() >= least && cells.getValue() >= Math.max(2, 0.6 * rows.size()));
  }

  /** Rows that count up by one have no tags, though 110 and 111 are among their numbers. */
  private static boolean isNumbered(List<String> rows) {
    List<Long> numbers =
        rows.stream()
            .map(ROW_NUMBER::matcher)
            .filter(Matcher::matches)
            .map(row -> Long.valueOf(row.group(1)))
            .toList();
    return numbers.size() >= 3
        && IntStream.range(1, numbers.size())
            .allMatch(i -> numbers.get(i) == numbers.get(i - 1) + 1);
  }
}
