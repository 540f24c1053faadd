package org.w3id.tagung.read.pica;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.w3id.tagung.read.syntax.ByteCursor;
import org.w3id.tagung.read.syntax.JsonContainer;
import org.w3id.tagung.read.syntax.Subfields;
import org.w3id.tagung.read.syntax.Tags;
import org.w3id.tagung.record.Notation;
import org.w3id.tagung.record.Origin;
import org.w3id.tagung.record.SourceField;
import org.w3id.tagung.record.SourceRecord;
import org.w3id.tagung.record.SourceSubfield;

/** PICA JSON: a record is an array of fields such as {@code ["003@", null, "0", "119232022"]}. */
public final class PicaJson extends JsonContainer {
  private static final int LOOK_AHEAD = 1000;

  @Override
  protected boolean isAtRecord(ByteCursor in) throws IOException {
    int brackets = 0;
    int at = 0;
    for (int b = in.peek(0);
        at < LOOK_AHEAD && (b == '[' || (b >= 0 && b <= ' '));
        b = in.peek(++at)) {
      brackets += b == '[' ? 1 : 0;
    }
    return brackets == 2 && in.peek(at) == '"';
  }

  @Override
  protected boolean isAtFreshLine(ByteCursor in) throws IOException {
    return in.isAt("[[\"");
  }

  @Override
  protected SourceRecord parse(JsonParser json, Origin origin) throws IOException {
    List<SourceField> fields = new ArrayList<>();
    json.nextToken();
    while (json.nextToken() == JsonToken.START_ARRAY) {
      long line = line(json, origin);
      String bare = nextString("a tag", json, origin);
      String occurrence = json.nextToken() == JsonToken.VALUE_NULL ? "" : json.getText();
      String tag = Tags.picaPlus(bare, occurrence.replace("/", ""), line);
      List<SourceSubfield> subfields = new ArrayList<>();
      while (json.nextToken() == JsonToken.VALUE_STRING) {
        char code = Subfields.code(json.getText(), tag, line);
        subfields.add(new SourceSubfield(code, nextString("a value", json, origin)));
      }
      expect(JsonToken.END_ARRAY, "a subfield code", json, origin);
      fields.add(new SourceField(tag, "", subfields, line));
    }
    expect(JsonToken.END_ARRAY, "a field", json, origin);
    return new SourceRecord(Notation.PICA_PLUS, fields, origin);
  }
}
