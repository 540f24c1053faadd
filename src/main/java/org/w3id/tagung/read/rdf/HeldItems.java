package org.w3id.tagung.read.rdf;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.output.DeferredFileOutputStream;
import org.w3id.tagung.read.syntax.Limits;

/**
 * The items of a JSON object's arrays, held back until the object's end shows what they are. A
 * {@code @graph} may stand before its {@code @context} at any size, so past a limit they wait in a
 * temporary file.
 */
final class HeldItems implements Closeable {
  record Item(String key, long line, JsonNode value) {}

  private final DeferredFileOutputStream held =
      DeferredFileOutputStream.builder()
          .setThreshold(Limits.RECORD_BYTES)
          .setPrefix("tagung-")
          .setSuffix(".json")
          .get();
  private final ObjectMapper mapper;

  HeldItems(ObjectMapper mapper) {
    this.mapper = mapper;
  }

  void add(Item item) throws IOException {
    held.write(
        mapper.writeValueAsBytes(
            mapper.createArrayNode().add(item.key()).add(item.line()).add(item.value())));
  }

  void forEach(IOConsumer<Item> action) throws IOException {
    held.close();
    try (JsonParser json = mapper.createParser(held.toInputStream())) {
      while (json.nextToken() != null) {
        JsonNode item = mapper.readTree(json);
        action.accept(new Item(item.get(0).asText(), item.get(1).asLong(), item.get(2)));
      }
    }
  }

  @Override
  public void close() throws IOException {
    held.close();
    if (!held.isInMemory()) {
      Files.deleteIfExists(held.getPath());
    }
  }
}
