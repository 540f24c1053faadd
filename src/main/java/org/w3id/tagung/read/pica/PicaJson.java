package org.w3id.tagung.read.pica;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.w3id.tagung.read.syntax.ByteCursor;
import org.w3id.tagung.read.syntax.Chunk;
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

  @Override
  protected boolean isRecordArray(ByteCursor in) throws IOException {
    return in.aheadWithoutSpaces(3).equals("[[\"");
  }

  @Override
  protected boolean isAtFreshLine(ByteCursor in) throws IOException {
    return in.isAt("[[\"");
  }

  @Override
  protected SourceRecord parse(JsonParser json, Chunk record) throws IOException {
    Origin origin = record.origin();
    List<SourceField> fields = new ArrayList<>();
    json.nextToken();
    while (json.nextToken() == JsonToken.START_ARRAY) {
      long line = line(json, origin);
      String bare = nextString("a tag", json, origin);
      String occurrence = json.nextToken() == JsonToken.VALUE_NULL ? "" : json.getText();
      String tag = Tags.picaPlus(bare, occurrence.replace("/", ""), line);
      List<SourceSubfield> subfields = new ArrayList<>();
      while (json.nextToken() == JsonToken.VALUE_STRING) {
        String code = json.getText();
        Subfields.coded(code, nextString("a value", json, origin), tag, line, record)
            .ifPresent(subfields::add);
      }
      expect(JsonToken.END_ARRAY, "a subfield code", json, origin);
      fields.add(new SourceField(tag, "", subfields, line));
    }
    expect(JsonToken.END_ARRAY, "a field", json, origin);
    return new SourceRecord(Notation.PICA_PLUS, fields, origin);
  }
}
