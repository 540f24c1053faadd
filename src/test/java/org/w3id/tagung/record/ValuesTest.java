package org.w3id.tagung.record;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "004681088",
        "113308611X",
        "4011755-8",
        "2008324-5",
        "1-2",
        "6058306-X",
        "1009672835",
        "16097932-8"
      })
  void realNumbersHaveTheComputedCheckCharacter(String number) {
    assertThat(new Identifier(number).computedCheckCharacter())
        .isEqualTo(number.charAt(number.length() - 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"4005728-", "4011", "", "-8", "4005728-88", "04005728-8", "12345678901"})
  void illFormedNumbersAreNone(String number) {
    assertThat(Identifier.gndNumber(number)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1998                  | 1998-01-01..1998-12-31
      2000 - 2001           | 2000-01-01..2001-12-31
      13.-15.02.1978        | 1978-02-13..1978-02-15
      28.02.-02.03.2021     | 2021-02-28..2021-03-02
      XX.09.2016            | 2016-09-01..2016-09-30
      XX.XX.1960            | 1960-01-01..1960-12-31
      27.-29.02.1978        | 1978-02-27..1978-12-31
      31.02.1990            | 1990-01-01..1990-12-31
      1990-                 | 1990-01-01..
      -2013                 | ..2013-12-31
      1990-XXXX             | 1990-01-01..
      1999/00               | 1999-01-01..2000-12-31
      54, 2000              | 2000-01-01..2000-12-31
      1814; 1818            | 1814-01-01..1814-12-31 1818-01-01..1818-12-31
      ca. 20. Jh.           | ''
      2021.02.28-03.02      | ''
      2016-09               | ''
      19XX                  | ''
      """)
  void datesGiveTheirBounds(String text, String bounds) {
    assertThat(
            Dates.parse(text).stream()
                .map(
                    span ->
                        span.firstDay().map(String::valueOf).orElse("")
                            + ".."
                            + span.lastDay().map(String::valueOf).orElse(""))
                .collect(Collectors.joining(" ")))
        .isEqualTo(bounds);
  }

  @Test
  void numberingsAndPlacesAreLists() {
    assertThat(Numbering.parse("2.-4.; 7").ordinals()).containsExactly(2, 3, 4, 7);
    assertThat(Numbering.parse("N.F. 3").ordinals()).isEmpty();
    assertThat(PlaceList.parse("Berlin;Halle, Saale ; Budapest u.a.").names())
        .containsExactly("Berlin", "Halle, Saale", "Budapest");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Documenta (15. : 2022 : Kassel)                              | Documenta                               | Kassel
      Hofer Filmtage (13. : 1979 : Hof (Saale))                    | Hofer Filmtage                          | Hof (Saale)
      Conferenza Nazionale della Ceramica <1963, Vicenza>          | Conferenza Nazionale della Ceramica     | Vicenza
      Landesgartenschau (Nordrhein-Westfalen : 2017 : Lippspringe) | Landesgartenschau (Nordrhein-Westfalen) | Lippspringe
      R.B. Kitaj (1932-2007) (2012-2013 : London; Hamburg)         | R.B. Kitaj (1932-2007)                  | London; Hamburg
      Rendezvous! (Veranstaltung)                                  | Rendezvous! (Veranstaltung)             | ''
      """)
  void accessPointsComeApart(String accessPoint, String mainName, String places) {
    Heading heading = AccessPoints.parse(accessPoint);
    assertThat(heading.mainName()).isEqualTo(mainName);
    assertThat(String.join("", heading.all(Meaning.PLACE))).isEqualTo(places);
  }
}
