package org.w3id.tagung.read.marc;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.w3id.tagung.read.syntax.ByteCursor;
import org.w3id.tagung.read.syntax.Chunk;
import org.w3id.tagung.read.syntax.JsonContainer;
import org.w3id.tagung.read.syntax.Subfields;
import org.w3id.tagung.read.syntax.Tags;
import org.w3id.tagung.read.syntax.Unreadable;
import org.w3id.tagung.record.Notation;
import org.w3id.tagung.record.Origin;
import org.w3id.tagung.record.SourceField;
import org.w3id.tagung.record.SourceRecord;
import org.w3id.tagung.record.SourceSubfield;

/**
 * MARC in JSON, in its common forms. In the second, programs differ in the names of the keys.
 *
 * <pre>
 * MARC-in-JSON  {"leader": "…", "fields": [{"001": "…"}, {"111": {"ind1": "2", "subfields": [{"a": "…"}]}}]}
 * MARC-JSON     {"leader": "…", "controlfield": [{"tag": "001", "data": "…"}],
 *                "datafield": [{"tag": "111", "ind": "2 ", "subfield": [{"code": "a", "data": "…"}]}]}
 * Catmandu      {"record": [["001", null, null, "_", "…"], ["111", "2", " ", "a", "…"]]}
 * </pre>
 */
public final class MarcJson extends JsonContainer {
  private static final ObjectMapper TREES = new ObjectMapper();
  private static final Set<String> FIELD_LISTS =
      Set.of("fields", "controlfield", "controlfields", "datafield", "datafields");
  private static final Pattern RECORD_KEY =
      Pattern.compile(
          "\"leader\":\"|\"fields\":\\[\\{\"(\\d{3}|tag|ind1|subfields)\"|\"(control|data)fields?\":\\[|\"record\":\\[\\[\"");

  private static final Pattern RECORD_STRING =
      Pattern.compile(
          "\"(\\{\\\\\"(leader|fields)\\\\\"|(<\\?xml[^>]*>(\\\\n)?)?<(\\w+:)?(record|collection))");

  @Override
  protected boolean isRecordKey(ByteCursor in) throws IOException {
    return RECORD_KEY.matcher(in.aheadWithoutSpaces(24)).lookingAt();
  }

  @Override
  protected boolean isRecordString(ByteCursor in) throws IOException {
    return RECORD_STRING.matcher(in.aheadWithoutSpaces(120)).lookingAt();
  }

  @Override
  protected boolean isAtFreshLine(ByteCursor in) throws IOException {
    return in.isAt("{\"leader\"") || in.isAt("{\"fields\"");
  }

  @Override
  protected SourceRecord parse(JsonParser json, Chunk record) throws IOException {
    Origin origin = record.origin();
    List<SourceField> fields = new ArrayList<>();
    json.nextToken();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      if (key.equals("leader")) {
        fields.add(0, Tags.leader(nextString("the leader", json, origin), line(json, origin)));
      } else if (json.nextToken() == JsonToken.START_ARRAY && key.equals("record")) {
        while (json.nextToken() == JsonToken.START_ARRAY) {
          long line = line(json, origin);
          fields.add(row(TREES.readTree(json), line, record));
        }
        expect(JsonToken.END_ARRAY, "a field", json, origin);
      } else if (json.currentToken() == JsonToken.START_ARRAY && FIELD_LISTS.contains(key)) {
        while (json.nextToken() == JsonToken.START_OBJECT) {
          long line = line(json, origin);
          addFields(TREES.readTree(json), line, record, fields);
        }
        expect(JsonToken.END_ARRAY, "a field", json, origin);
      } else {
        json.skipChildren();
      }
    }
    return new SourceRecord(Notation.MARC, fields, origin);
  }

  private static SourceField row(JsonNode row, long line, Chunk record) {
    String tag = Tags.marc(row.path(0).asText(), line);
    if (row.path(3).asText().equals("_") && row.size() == 5) {
      return SourceField.control(tag, text(row.path(4), line), line);
    }
    List<SourceSubfield> subfields = new ArrayList<>();
    for (int i = 3; i < row.size(); i += 2) {
      Subfields.coded(row.path(i).asText(), text(row.path(i + 1), line), tag, line, record)
          .ifPresent(subfields::add);
    }
    return new SourceField(
        tag, indicator(row.path(1), ' ') + indicator(row.path(2), ' '), subfields, line);
  }

  private static void addFields(JsonNode item, long line, Chunk record, List<SourceField> fields) {
    if (item.has("tag")) {
      String tag = Tags.marc(item.get("tag").asText(), line);
      JsonNode text = first(item, "data", "value");
      Tags.addField(
          fields, tag, () -> field(tag, text.isTextual() ? text : item, line, record), record);
      return;
    }
    for (Map.Entry<String, JsonNode> field : item.properties()) {
      String tag = Tags.marc(field.getKey(), line);
      Tags.addField(fields, tag, () -> field(tag, field.getValue(), line, record), record);
    }
  }

  private static SourceField field(String tag, JsonNode content, long line, Chunk record) {
    if (content.isTextual()) {
      return SourceField.control(tag, content.asText(), line);
    }
    JsonNode list = first(content, "subfields", "subfield");
    if (!list.isArray()) {
      throw new Unreadable(
          "the JSON has something else where the subfields of " + tag + " belong", line);
    }
    List<SourceSubfield> subfields = new ArrayList<>();
    for (JsonNode part : list) {
      if (part.has("code")) {
        Subfields.coded(
                part.get("code").asText(),
                text(first(part, "data", "value"), line),
                tag,
                line,
                record)
            .ifPresent(subfields::add);
      } else if (part.isObject()) {
        for (Map.Entry<String, JsonNode> coded : part.properties()) {
          Subfields.coded(coded.getKey(), text(coded.getValue(), line), tag, line, record)
              .ifPresent(subfields::add);
        }
      } else {
        throw new Unreadable("the JSON has something else where a subfield belongs", line);
      }
    }
    String both = content.path("ind").asText("") + "  ";
    String indicators =
        indicator(content.path("ind1"), both.charAt(0))
            + indicator(content.path("ind2"), both.charAt(1));
    return new SourceField(tag, indicators, subfields, line);
  }

  private static String indicator(JsonNode given, char otherwise) {
    return (given.asText("") + otherwise).substring(0, 1);
  }

  private static JsonNode first(JsonNode object, String key, String otherKey) {
    return object.has(key) ? object.get(key) : object.path(otherKey);
  }

  private static String text(JsonNode value, long line) {
    if (!value.isTextual()) {
      throw new Unreadable("the JSON has something else where a value belongs", line);
    }
    return value.asText();
  }
}
