package org.w3id.tagung.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.w3id.tagung.support.TagungException;
import org.w3id.tagung.validate.Finding;

/**
 * The findings of an earlier {@code jsonl} report. A finding is the same if record, rule, field and
 * value are, so it may move to another line or file, and the report may be in another language.
 */
public final class Baseline {
  private final Map<UUID, Integer> remaining = new HashMap<>();

  public static Baseline read(Path file) {
    Baseline baseline = new Baseline();
    ObjectMapper mapper = new ObjectMapper();
    long number = 0;
    try (InputStream raw = Files.newInputStream(file);
        BufferedReader lines =
            new BufferedReader(
                new InputStreamReader(
                    file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw, UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        number++;
        if (!line.replace("\ufeff", "").isBlank()) {
          baseline.add(mapper.readTree(line.replace("\ufeff", "")), file, number);
        }
      }
    } catch (JsonProcessingException e) {
      throw noReport(file, number);
    } catch (IOException e) {
      throw TagungException.of("cannot read the baseline " + file, e);
    }
    return baseline;
  }

  private void add(JsonNode finding, Path file, long line) {
    if (!finding.path("rule").isTextual()) {
      throw noReport(file, line);
    }
    remaining.merge(
        key(
            Stream.of("record", "rule", "field", "value")
                .map(name -> finding.path(name).asText(""))
                .toList()),
        1,
        Integer::sum);
  }

  private static TagungException noReport(Path file, long line) {
    return new TagungException(
        file
            + ":"
            + line
            + ": this is no finding in JSON; a baseline is a report made with --format jsonl");
  }

  /** Whether the baseline has this finding. Each of its lines excuses one finding only. */
  public boolean excuses(Finding finding) {
    if (remaining.isEmpty()) {
      return false;
    }
    UUID key =
        key(List.of(finding.record().id(), finding.rule().id(), finding.field(), finding.value()));
    boolean known = remaining.containsKey(key);
    remaining.computeIfPresent(key, (same, count) -> count > 1 ? count - 1 : null);
    return known;
  }

  private static UUID key(List<String> parts) {
    return UUID.nameUUIDFromBytes(String.join("\n", parts).getBytes(UTF_8));
  }
}
