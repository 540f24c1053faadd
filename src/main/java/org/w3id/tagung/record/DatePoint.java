package org.w3id.tagung.record;

import java.time.LocalDate;
import java.time.YearMonth;

/**
 * A year, month or day as it was written. It need not exist in the calendar.
 *
 * @param year negative before Christ
 */
public record DatePoint(int year, int month, int day) {
  /** The month or day of a date that does not give it. */
  public static final int UNKNOWN = -1;

  public static DatePoint ofYear(int year) {
    return new DatePoint(year, UNKNOWN, UNKNOWN);
  }

  /** The number of days in this month; 31 if the month is unknown or none of the twelve. */
  public int daysInMonth() {
    return month >= 1 && month <= 12 ? YearMonth.of(year, month).lengthOfMonth() : 31;
  }

  /** How much of the date can be trusted. One that the calendar lacks keeps only its year. */
  public Precision precision() {
    if (month < 1 || month > 12 || day == 0 || day > daysInMonth()) {
      return Precision.YEAR;
    }
    return day == UNKNOWN ? Precision.MONTH : Precision.DAY;
  }

  public LocalDate firstDay() {
    return switch (precision()) {
      case YEAR -> LocalDate.of(year, 1, 1);
      case MONTH -> LocalDate.of(year, month, 1);
      case DAY -> LocalDate.of(year, month, day);
    };
  }

  public LocalDate lastDay() {
    return switch (precision()) {
      case YEAR -> LocalDate.of(year, 12, 31);
      case MONTH -> LocalDate.of(year, month, daysInMonth());
      case DAY -> LocalDate.of(year, month, day);
    };
  }
}
