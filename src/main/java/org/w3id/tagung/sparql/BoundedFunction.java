package org.w3id.tagung.sparql;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.expr.E_Divide;
import org.apache.jena.sparql.expr.E_Multiply;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.E_StrConcat;
import org.apache.jena.sparql.expr.E_StrReplace;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.RegexEngine;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.support.BadRequest;

/**
 * Guards the few functions of which one call can take hours or gigabytes, where Jena's time limit
 * does not reach: regular expressions that backtrack, and strings or numbers that double in a
 * chain.
 */
final class BoundedFunction extends ExprFunctionN {
  private static final int LONGEST_TEXT = 1_000_000;
  private static final int LONGEST_NUMBER = 1000;

  private final ExprFunction inner;
  private final AtomicBoolean cancelled;
  private @Nullable Pattern pattern;
  private String patternKey = "";

  private BoundedFunction(ExprFunction inner, ExprList arguments, AtomicBoolean cancelled) {
    super("bounded-" + inner.getFunctionSymbol().getSymbol(), arguments);
    this.inner = inner;
    this.cancelled = cancelled;
  }

  static Expr around(Expr call, AtomicBoolean cancelled) {
    boolean risky =
        call instanceof E_Regex
            || call instanceof E_StrReplace
            || call instanceof E_StrConcat
            || call instanceof E_Multiply
            || call instanceof E_Divide;
    return risky
        ? new BoundedFunction(
            call.getFunction(), new ExprList(call.getFunction().getArgs()), cancelled)
        : call;
  }

  @Override
  public NodeValue eval(List<NodeValue> arguments) {
    if (inner instanceof ExprFunction2 arithmetic) {
      for (NodeValue number : arguments) {
        require(
            !number.isDecimal()
                || number.getDecimal().precision() + Math.abs(number.getDecimal().scale())
                    <= LONGEST_NUMBER);
      }
      return arithmetic.eval(arguments.get(0), arguments.get(1));
    }
    if (inner instanceof E_StrConcat) {
      require(arguments.stream().mapToLong(part -> part.asString().length()).sum() <= LONGEST_TEXT);
    } else if (arguments.stream().allMatch(part -> part.isString() || part.isLangString())) {
      Matcher matcher = matcher(arguments, inner instanceof E_Regex ? 2 : 3);
      if (inner instanceof E_Regex) {
        return NodeValue.booleanReturn(matcher.find());
      }
      String replacement = arguments.get(2).asString();
      long groups = replacement.chars().filter(c -> c == '$').count();
      require(
          matcher
                  .results()
                  .mapToLong(match -> replacement.length() + groups * (match.end() - match.start()))
                  .sum()
              <= LONGEST_TEXT);
    }
    return ((ExprFunctionN) inner).eval(arguments);
  }

  private Matcher matcher(List<NodeValue> arguments, int flagsAt) {
    String flags = arguments.size() > flagsAt ? arguments.get(flagsAt).asString() : "";
    String key = flags + "/" + arguments.get(1).asString();
    if (pattern == null || !key.equals(patternKey)) {
      pattern = RegexEngine.makePattern("regex", arguments.get(1).asString(), flags);
      patternKey = key;
    }
    return pattern.matcher(new Watched(arguments.get(0).asString(), cancelled));
  }

  private static void require(boolean withinBounds) {
    if (!withinBounds) {
      throw new BadRequest(
          "the query computes a text of over "
              + LONGEST_TEXT
              + " characters, or a number of over "
              + LONGEST_NUMBER
              + " digits");
    }
  }

  @Override
  public Expr copy(ExprList arguments) {
    return new BoundedFunction(inner, arguments, cancelled);
  }

  /** Text that ends a match as soon as the query is cancelled. */
  private record Watched(String text, AtomicBoolean cancelled) implements CharSequence {
    @Override
    public char charAt(int index) {
      if (cancelled.get()) {
        throw new QueryCancelledException();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
