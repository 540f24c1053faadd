package org.w3id.tagung.record;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The name in a 1XX, 4XX or 5XX field: its parts in their order, without links and codes. */
public record Heading(RecordType type, List<Subfield> parts) {
  private static final Set<Meaning> EDITION =
      EnumSet.of(Meaning.NUMBERING, Meaning.DATE, Meaning.PLACE);

  public Heading {
    parts = List.copyOf(parts);
  }

  /** The name that a field gives. For a work that is the title, without its creator. */
  public static Heading of(Field field) {
    RecordType type = field.namedType().orElse(RecordType.SUBJECT);
    boolean titled = field.has(Meaning.TITLE);
    return of(type, field, meaning -> !titled || meaning.isTitlePart());
  }

  /** Every part of the name, for a work both creator and title. */
  public static Heading whole(Field field) {
    return of(field.namedType().orElse(RecordType.SUBJECT), field, meaning -> true);
  }

  /** The name that stands before the title of a work. */
  public static Heading creatorOf(Field field) {
    RecordType type = RecordType.ofTag(field.tag()).orElse(RecordType.BODY);
    return of(type, field, meaning -> !meaning.isTitlePart());
  }

  private static Heading of(RecordType type, Field field, Predicate<Meaning> wanted) {
    List<Subfield> parts = new ArrayList<>(field.subfields().size());
    for (Subfield part : field.subfields()) {
      if (part.meaning().isNamePart() && wanted.test(part.meaning()) && !part.value().isBlank()) {
        parts.add(part);
      }
    }
    return new Heading(type, parts);
  }

  public List<String> all(Meaning meaning) {
    List<String> values = new ArrayList<>(2);
    for (Subfield part : parts) {
      if (part.meaning() == meaning) {
        values.add(part.value());
      }
    }
    return values;
  }

  /**
   * The numberings of this meeting. Those before a unit that has its own belong to the meeting
   * around it.
   */
  public List<String> ownNumberings() {
    List<String> numberings = new ArrayList<>(2);
    boolean inNewUnit = false;
    for (Subfield part : parts) {
      inNewUnit |= part.meaning() == Meaning.UNIT;
      if (part.meaning() == Meaning.NUMBERING) {
        if (inNewUnit) {
          numberings.clear();
        }
        inNewUnit = false;
        numberings.add(part.value());
      }
    }
    return numberings;
  }

  /** The access point, such as {@code Documenta (15. : 2022 : Kassel)}. */
  public String display() {
    return NonSort.strip(marked());
  }

  /** The access point without numbering, date and place. */
  public String mainName() {
    return withoutEdition().display();
  }

  /** The parts that the editions of a series have in common. */
  public Heading withoutEdition() {
    List<Subfield> kept = new ArrayList<>(parts);
    kept.removeIf(part -> EDITION.contains(part.meaning()));
    return new Heading(type, kept);
  }

  /** The access point from its first sorting word on. */
  public String sortName() {
    return NonSort.sortForm(marked());
  }

  private String marked() {
    return type == RecordType.PERSON ? personalName() : bracketedName();
  }

  private String bracketedName() {
    StringBuilder name = new StringBuilder();
    boolean inBracket = false;
    for (Subfield part : parts) {
      String separator = separatorBefore(part.meaning());
      if (separator.isEmpty()) {
        String opening = name.isEmpty() ? "(" : " (";
        name.append(inBracket ? " : " : opening);
      } else if (!name.isEmpty()) {
        name.append(inBracket ? ")" : "");
        boolean endsInStop = name.charAt(name.length() - 1) == '.';
        name.append(endsInStop && separator.equals(". ") ? " " : separator);
      }
      inBracket = separator.isEmpty();
      name.append(part.marked());
    }
    return inBracket ? name.append(')').toString() : name.toString();
  }

  /** Empty for a part that stands in the bracket. */
  private static String separatorBefore(Meaning meaning) {
    return switch (meaning) {
      case ADDITION, NUMBERING, DATE, PLACE, TITLE_ADDITION, WORK_DATE -> "";
      case SUBDIVISION, GEOGRAPHIC_SUBDIVISION -> " / ";
      case WORK_NUMBERING, MEDIUM, MUSICAL_KEY -> ", ";
      default -> ". ";
    };
  }

  private String personalName() {
    StringBuilder name = new StringBuilder(String.join(" ", all(Meaning.MAIN_NAME)));
    all(Meaning.FORENAME).forEach(part -> name.append(name.isEmpty() ? "" : ", ").append(part));
    all(Meaning.NAME_PREFIX).forEach(part -> name.append(' ').append(part));
    all(Meaning.NUMERAL).forEach(part -> name.append(' ').append(part));
    all(Meaning.EPITHET).forEach(part -> name.append(", ").append(part));
    return name.toString();
  }
}
