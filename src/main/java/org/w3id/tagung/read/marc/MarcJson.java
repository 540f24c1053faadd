package org.w3id.tagung.read.marc;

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

/** MARC-in-JSON: {@code {"leader": "…", "fields": [{"001": "…"}, {"111": {"subfields": […]}}]}}. */
public final class MarcJson extends JsonContainer {
  @Override
  protected boolean isAtRecord(ByteCursor in) throws IOException {
    return in.peek(0) == '{';
  }

  @Override
  protected boolean isAtFreshLine(ByteCursor in) throws IOException {
    return in.isAt("{\"leader\"") || in.isAt("{\"fields\"");
  }

  @Override
  protected SourceRecord parse(JsonParser json, Origin origin) throws IOException {
    List<SourceField> fields = new ArrayList<>();
    json.nextToken();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      if (key.equals("leader")) {
        fields.add(0, Tags.leader(nextString("the leader", json, origin), line(json, origin)));
      } else if (json.nextToken() == JsonToken.START_ARRAY && key.equals("fields")) {
        while (json.nextToken() == JsonToken.START_OBJECT) {
          for (String tag = json.nextFieldName(); tag != null; tag = json.nextFieldName()) {
            fields.add(field(Tags.marc(tag, line(json, origin)), json, origin));
          }
        }
        expect(JsonToken.END_ARRAY, "a field", json, origin);
      } else {
        json.skipChildren();
      }
    }
    return new SourceRecord(Notation.MARC, fields, origin);
  }

  private static SourceField field(String tag, JsonParser json, Origin origin) throws IOException {
    long line = line(json, origin);
    if (json.nextToken() == JsonToken.VALUE_STRING) {
      return SourceField.control(tag, json.getText(), line);
    }
    expect(JsonToken.START_OBJECT, "the content of field " + tag, json, origin);
    char[] indicators = {' ', ' '};
    List<SourceSubfield> subfields = new ArrayList<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      if (key.equals("subfields")) {
        expect(JsonToken.START_ARRAY, "the list of subfields", json, origin);
        while (json.nextToken() == JsonToken.START_OBJECT) {
          for (String code = json.nextFieldName(); code != null; code = json.nextFieldName()) {
            subfields.add(
                new SourceSubfield(
                    Subfields.code(code, tag, line), nextString("a value", json, origin)));
          }
        }
        expect(JsonToken.END_ARRAY, "a subfield", json, origin);
      } else if (json.currentToken() == JsonToken.VALUE_STRING && key.matches("ind[12]")) {
        indicators[key.charAt(3) - '1'] = (json.getText() + " ").charAt(0);
      } else {
        json.skipChildren();
      }
    }
    return new SourceField(tag, new String(indicators), subfields, line);
  }
}
