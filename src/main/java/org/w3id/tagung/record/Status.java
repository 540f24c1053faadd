package org.w3id.tagung.record;

/** Whether a record lives. One whose redirect or deletion is merely announced still does. */
public enum Status {
  LIVE,
  REDIRECTED,
  DELETED;

  static Status ofChangeCode(String code) {
    return switch (code) {
      case "zu" -> REDIRECTED;
      case "zd" -> DELETED;
      default -> LIVE;
    };
  }
}
