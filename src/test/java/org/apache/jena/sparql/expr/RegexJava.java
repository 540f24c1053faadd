package org.apache.jena.sparql.expr;

/** TopBraid SHACL 1.4.4 calls this method, which Jena 5.6 has moved to {@link RegexEngine}. */
public final class RegexJava {
  private RegexJava() {}

  public static int makeMask(String flags) {
    return RegexEngine.makePattern("sh:pattern", "", flags).flags();
  }
}
