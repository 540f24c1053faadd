import org.metafacture.biblio.marc21.MarcXmlHandler;
import org.metafacture.formatting.ObjectTemplate;
import org.metafacture.framework.objects.Triple;
import org.metafacture.io.FileOpener;
import org.metafacture.io.ObjectFileWriter;
import org.metafacture.metamorph.Metamorph;
import org.metafacture.triples.StreamToTriples;
import org.metafacture.xml.XmlDecoder;

/** MARCXML to N-Triples with Metafacture. Arguments: the Metamorph file, input and output. */
final class Mapping {
  private Mapping() {}

  public static void main(String[] arguments) {
    StreamToTriples triples = new StreamToTriples();
    triples.setRedirect(true);
    FileOpener opener = new FileOpener();
    opener
        .setReceiver(new XmlDecoder())
        .setReceiver(new MarcXmlHandler())
        .setReceiver(new Metamorph(arguments[0]))
        .setReceiver(triples)
        .setReceiver(
            new ObjectTemplate<Triple>(
                "<https://d-nb.info/gnd/${s}> <https://d-nb.info/standards/elementset/gnd#${p}> ${o} ."))
        .setReceiver(new ObjectFileWriter<>(arguments[2]));
    opener.process(arguments[1]);
    opener.closeStream();
  }
}
