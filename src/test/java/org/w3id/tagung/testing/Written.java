package org.w3id.tagung.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.marc4j.MarcJsonWriter;
import org.marc4j.MarcStreamWriter;
import org.marc4j.MarcWriter;
import org.marc4j.MarcXmlWriter;
import org.marc4j.marc.DataField;
import org.marc4j.marc.MarcFactory;

/** Writes records in each container. A field is its tag, followed by code and value in turn. */
public final class Written {
  private Written() {}

  public static org.marc4j.marc.Record marc(String leader, List<List<String>> fields) {
    MarcFactory factory = MarcFactory.newInstance();
    org.marc4j.marc.Record record = factory.newRecord(leader);
    for (List<String> field : fields) {
      if (field.size() == 2) {
        record.addVariableField(factory.newControlField(field.get(0), field.get(1)));
        continue;
      }
      DataField data =
          factory.newDataField(field.get(0), field.get(0).charAt(1) == '1' ? '2' : ' ', ' ');
      for (int i = 1; i < field.size(); i += 2) {
        data.addSubfield(factory.newSubfield(field.get(i).charAt(0), field.get(i + 1)));
      }
      record.addVariableField(data);
    }
    return record;
  }

  private static byte[] with(Function<OutputStream, MarcWriter> writer, List<List<String>> fields) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MarcWriter marc = writer.apply(out);
    marc.write(marc("00000nz  a2200000nc 4500", fields));
    marc.close();
    return out.toByteArray();
  }

  public static byte[] iso2709(List<List<String>> fields) {
    return with(out -> new MarcStreamWriter(out, "UTF-8"), fields);
  }

  /** The record in every container of MARC, by the name of the format. */
  public static Map<String, byte[]> inMarc(List<List<String>> fields) {
    return Map.of(
        "marc", iso2709(fields),
        "marcxml", with(out -> new MarcXmlWriter(out, "UTF-8", true), fields),
        "marc-json", with(out -> new MarcJsonWriter(out, MarcJsonWriter.MARC_IN_JSON), fields),
        "mrk",
            text(
                "=LDR  00000nz\\\\a2200000nc\\4500\n",
                fields,
                "=%s  \\\\",
                (code, value) -> "$" + code + value.replace("$", "{dollar}"),
                "\n",
                ""),
        "aleph-ids",
            text(
                "",
                fields,
                "%s __",
                (code, value) -> " $" + code + " " + value.replace("$", "$$"),
                "\n",
                ""),
        "aleph-seq",
            text("", fields, "000000001 %s   L ", (code, value) -> "$$" + code + value, "\n", ""));
  }

  /** The record in every container of PICA+. */
  public static Map<String, byte[]> inPica(List<List<String>> fields) {
    BinaryOperator<String> control = (code, value) -> "\u001f" + code + value;
    return Map.of(
        "normalized", text("", fields, "%s ", control, "\u001e", "\n"),
        "binary", text("", fields, "%s ", control, "\u001e", "\u001d"),
        "import", text("\u001d\n", fields, "\u001e%s ", control, "\n", ""),
        "plain",
            text(
                "",
                fields,
                "%s ",
                (code, value) -> "$" + code + value.replace("$", "$$"),
                "\n",
                ""),
        "winibw",
            text(
                "SET: S9 [1] TTL: 1\n\n",
                fields,
                "%s ",
                (code, value) -> "ƒ" + code + value,
                "\n",
                ""),
        "xml",
            text(
                "<record xmlns='info:srw/schema/5/picaXML-v1.0'>",
                fields,
                "<datafield tag='%s'>",
                (code, value) -> "<subfield code='" + code + "'>" + xml(value) + "</subfield>",
                "</datafield>",
                "</record>"),
        "ppxml",
            text(
                "<p:record xmlns:p='http://www.oclcpica.org/xmlns/ppxml-1.0'><p:global>",
                fields,
                "<p:tag id='%s' occ=''>",
                (code, value) -> "<p:subf id='" + code + "'>" + xml(value) + "</p:subf>",
                "</p:tag>",
                "</p:global></p:record>"),
        "json",
            new ObjectMapper()
                .valueToTree(
                    fields.stream()
                        .map(
                            field ->
                                Stream.concat(Stream.of(field.get(0), ""), field.stream().skip(1))
                                    .toList())
                        .toList())
                .toString()
                .getBytes(UTF_8));
  }

  private static String xml(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  public static byte[] text(
      String head,
      List<List<String>> fields,
      String tagForm,
      BinaryOperator<String> subfield,
      String fieldEnd,
      String foot) {
    StringBuilder text = new StringBuilder(head);
    for (List<String> field : fields) {
      text.append(tagForm.formatted(field.get(0)));
      for (int i = 1; i < field.size(); i += 2) {
        text.append(subfield.apply(field.get(i), field.get(i + 1)));
      }
      text.append(fieldEnd);
    }
    return text.append(foot).toString().getBytes(UTF_8);
  }
}
