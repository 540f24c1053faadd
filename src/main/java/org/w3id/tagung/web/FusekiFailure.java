package org.w3id.tagung.web;

import jakarta.servlet.http.HttpServletRequest;
import org.apache.jena.fuseki.servlets.ActionErrorException;
import org.apache.jena.fuseki.servlets.HttpAction;

/**
 * Carries a failure past Fuseki to the {@link Router}. Fuseki would log it nowhere, and end a reply
 * that has begun as if it were complete.
 */
final class FusekiFailure {
  private static final String ATTRIBUTE = FusekiFailure.class.getName();

  private FusekiFailure() {}

  /** Runs an endpoint. Fuseki itself answers the errors of its protocols. */
  static void catching(HttpAction action, Runnable endpoint) {
    try {
      endpoint.run();
    } catch (ActionErrorException e) {
      // The graph store answers 406 for any failure while it writes, also one of the database.
      boolean whileWriting = String.valueOf(e.getMessage()).startsWith("Failed to write output");
      if (whileWriting || action.getResponse().isCommitted() || e.getRC() == 500) {
        action.getRequest().setAttribute(ATTRIBUTE, e);
      } else {
        throw e;
      }
    } catch (RuntimeException | Error e) {
      action.getRequest().setAttribute(ATTRIBUTE, e);
    }
  }

  static void rethrow(HttpServletRequest request) {
    Object failure = request.getAttribute(ATTRIBUTE);
    if (failure instanceof RuntimeException e) {
      throw e;
    }
    if (failure instanceof Error e) {
      throw e;
    }
  }
}
