import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.marc4j.MarcReader;
import org.marc4j.MarcStreamReader;
import org.marc4j.MarcXmlReader;

/** The peer for conversion: marc4j parses a file, and does nothing with its records. */
final class Marc4jParse {
  private Marc4jParse() {}

  public static void main(String[] arguments) throws IOException {
    try (InputStream in = new BufferedInputStream(new FileInputStream(arguments[0]), 1 << 16)) {
      MarcReader reader =
          arguments[0].endsWith(".xml") ? new MarcXmlReader(in) : new MarcStreamReader(in, "UTF-8");
      long fields = 0;
      while (reader.hasNext()) {
        fields += reader.next().getDataFields().size();
      }
      System.out.println(fields + " fields");
    }
  }
}
