import org.w3id.tagung.Records;
import org.w3id.tagung.Tagung;

/** Prints the findings on one field. */
final class Consumer {
  private Consumer() {}

  public static void main(String[] arguments) {
    Tagung.create().validate(Records.of("111 Buchmesse$n48"), System.out::println);
  }
}
