package org.w3id.tagung.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.apache.commons.fileupload2.core.DiskFileItem;
import org.apache.commons.fileupload2.core.DiskFileItemFactory;
import org.apache.commons.fileupload2.core.FileItemInput;
import org.apache.commons.fileupload2.core.FileItemInputIterator;
import org.apache.commons.fileupload2.jakarta.servlet6.JakartaServletFileUpload;
import org.w3id.tagung.read.Format;
import org.w3id.tagung.read.Input;
import org.w3id.tagung.read.ReadOptions;
import org.w3id.tagung.support.TagungException;

/**
 * The records in a POST, and the settings that came with them: from our form, or as the bare body.
 *
 * @param pasted the text in the form's field; empty for a file or a bare body
 */
record Upload(Input records, String pasted, Map<String, String> settings) {
  private static final int MOST_INFLATION = 10;

  static Upload of(Request request) throws IOException {
    Map<String, String> fields = request.parameters();
    byte[] file = {};
    if (JakartaServletFileUpload.isMultipartContent(request.http())) {
      file = multipart(request, fields);
    } else {
      byte[] body = request.body();
      // curl calls any body a form, so only our own field shows that it is one.
      String text = new String(body, ISO_8859_1);
      if (text.indexOf('\n') < 0 && (text.startsWith("records=") || text.contains("&records="))) {
        fields.putAll(Request.decode(text));
      } else {
        file = body;
      }
    }
    String pasted = file.length > 0 ? "" : fields.getOrDefault("records", "");
    return new Upload(
        Input.of("input", file.length > 0 ? inflated(file, request) : pasted.getBytes(UTF_8)),
        pasted,
        fields);
  }

  private static byte[] multipart(Request request, Map<String, String> fields) {
    byte[] file = {};
    JakartaServletFileUpload<DiskFileItem, DiskFileItemFactory> upload =
        new JakartaServletFileUpload<>();
    upload.setSizeMax(request.settings().requestBytes());
    try {
      for (FileItemInputIterator parts = upload.getItemIterator(request.http());
          parts.hasNext(); ) {
        FileItemInput part = parts.next();
        byte[] content = part.getInputStream().readAllBytes();
        if (part.isFormField()) {
          fields.put(part.getFieldName(), new String(content, UTF_8));
        } else if (content.length > 0) {
          file = content;
        }
      }
    } catch (IOException e) {
      throw new HttpError(400, "cannot read the form: " + TagungException.reason(e));
    }
    return file;
  }

  /** Unpacks gzip here, so that the limit on a request also holds for what is inside it. */
  private static byte[] inflated(byte[] bytes, Request request) {
    if (!isGzip(bytes)) {
      return bytes;
    }
    int most =
        (int)
            Math.min(
                Integer.MAX_VALUE - 16L, (long) MOST_INFLATION * request.settings().requestBytes());
    try (InputStream gzip = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      byte[] plain = gzip.readNBytes(most + 1);
      if (plain.length > most || isGzip(plain)) {
        throw new HttpError(
            413,
            "unpacked, the request is larger than the limit of "
                + most
                + " bytes, or still packed");
      }
      return plain;
    } catch (IOException e) {
      throw new HttpError(400, "the gzip data is damaged or cut off: " + TagungException.reason(e));
    }
  }

  private static boolean isGzip(byte[] bytes) {
    return bytes.length > 1 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
  }

  String setting(String name, String otherwise) {
    String value = settings.getOrDefault(name, "");
    return value.isEmpty() ? otherwise : value;
  }

  ReadOptions options() {
    try {
      Format format = setting("from", "").isEmpty() ? null : Format.named(setting("from", ""));
      return new ReadOptions(
          format,
          setting("encoding", "").isEmpty() ? null : Charset.forName(setting("encoding", "")));
    } catch (IllegalArgumentException e) {
      throw new HttpError(400, "unknown encoding; name one such as UTF-8 or windows-1250");
    }
  }
}
