package org.w3id.tagung.web;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;

/** Sends a reply in full buffers. Jena's writers flush often, and each flush would be a packet. */
final class UnflushedResponse extends HttpServletResponseWrapper {
  UnflushedResponse(HttpServletResponse response) {
    super(response);
  }

  /** Fuseki names no charset for XML, and some clients then take it for ISO 8859-1. */
  @Override
  public void setContentType(String type) {
    super.setContentType(type != null && type.endsWith("xml") ? type + ";charset=utf-8" : type);
  }

  @Override
  public ServletOutputStream getOutputStream() throws IOException {
    ServletOutputStream out = super.getOutputStream();
    return new ServletOutputStream() {
      @Override
      public void write(int b) throws IOException {
        out.write(b);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
      }

      @Override
      public boolean isReady() {
        return out.isReady();
      }

      @Override
      public void setWriteListener(WriteListener listener) {
        out.setWriteListener(listener);
      }
    };
  }
}
