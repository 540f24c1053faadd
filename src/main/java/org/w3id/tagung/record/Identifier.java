package org.w3id.tagung.record;

import java.util.Optional;

/**
 * A well-formed GND number or PPN. Its check character may still be wrong.
 *
 * <p>A number with a hyphen comes from the GND's forerunners, and is checked in their way.
 */
public record Identifier(String text) {
  public Identifier {
    if (!isWellFormed(text)) {
      throw new IllegalArgumentException("not a GND number or PPN: " + text);
    }
  }

  public static Optional<Identifier> gndNumber(String text) {
    return isWellFormed(text) ? Optional.of(new Identifier(text)) : Optional.empty();
  }

  public static Optional<Identifier> ppn(String text) {
    return text.indexOf('-') < 0 ? gndNumber(text) : Optional.empty();
  }

  private static boolean isWellFormed(String text) {
    int length = text.length();
    if (length < 3 || length > 10) {
      return false;
    }
    boolean hyphen = text.charAt(length - 2) == '-';
    if (!isDigits(text.substring(0, length - (hyphen ? 2 : 1)))) {
      return false;
    }
    char check = text.charAt(length - 1);
    return (isDigit(check) || check == 'X') && (hyphen ? text.charAt(0) != '0' : length >= 9);
  }

  public static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isDigit(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public boolean hasHyphen() {
    return text.charAt(text.length() - 2) == '-';
  }

  /** The digits before the hyphen and the check character. */
  public String digits() {
    return text.substring(0, text.length() - (hasHyphen() ? 2 : 1));
  }

  public char checkCharacter() {
    return text.charAt(text.length() - 1);
  }

  /** The check character that the digits give, weighted from the right with 2, 3, 4 and so on. */
  public char computedCheckCharacter() {
    String digits = digits();
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      sum += (digits.charAt(i) - '0') * (digits.length() - i + 1);
    }
    int check = hasHyphen() ? sum % 11 : (11 - sum % 11) % 11;
    return check == 10 ? 'X' : (char) ('0' + check);
  }
}
