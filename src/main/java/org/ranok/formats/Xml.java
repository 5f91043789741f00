package org.ranok.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.ranok.support.io.OutputFile;

/** Writes an XML document, an element a line. All text is escaped. */
public final class Xml {
  public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";
  public static final String SVG_NAMESPACE = "http://www.w3.org/2000/svg";
  public static final String XLINK_NAMESPACE = "http://www.w3.org/1999/xlink";

  /** libxml2, which most viewers of SVG use, refuses an attribute of 10 million characters. */
  static final int MAX_ATTRIBUTE = 8_000_000;

  /**
   * libxml2 also refuses 10 million characters of long tags in a row. It frees its buffer only in
   * text that is longer than the 4,000 bytes which it reads at a time.
   */
  private static final String GAP = " ".repeat(8192) + "\n";

  /** Writes a document's root element. */
  @FunctionalInterface
  public interface Root {
    void writeTo(Xml xml) throws IOException;
  }

  private final Writer writer;
  private final Deque<String> open = new ArrayDeque<>();
  private long writtenSinceGap;

  Xml(Writer writer) {
    this.writer = writer;
  }

  public static OutputFile.Content document(Root root) {
    return OutputFile.text(
        writer -> {
          writer.write(DECLARATION);
          root.writeTo(new Xml(writer));
          writer.write("\n");
        });
  }

  /** Opens an element, with the names and values of its attributes in turn. */
  public Xml open(String name, String... attributes) throws IOException {
    markup("\n" + unclosedTag(name, (Object[]) attributes) + ">");
    open.push(name);
    return this;
  }

  /** Writes whole tags as they are, at a place where white space means nothing. */
  void markup(String tags) throws IOException {
    if (writtenSinceGap + tags.length() > MAX_ATTRIBUTE) {
      writer.write(GAP);
      writtenSinceGap = 0;
    }
    writer.write(tags);
    writtenSinceGap += tags.length();
  }

  public Xml text(String text) throws IOException {
    writer.write(escapeInElement(text));
    return this;
  }

  public void end() throws IOException {
    writer.write("</" + open.pop() + ">");
  }

  /**
   * A start tag without its closing bracket, from the names and values of its attributes in turn.
   */
  static String unclosedTag(String name, Object... attributes) {
    StringBuilder tag = new StringBuilder("<" + name);
    for (int k = 0; k < attributes.length; k += 2) {
      tag.append(' ')
          .append(attributes[k])
          .append("=\"")
          .append(escape(attributes[k + 1].toString()))
          .append('"');
    }
    return tag.toString();
  }

  /** Text that stays text in an element, or in an attribute between double quotes. */
  public static String escape(String text) {
    return escapeInElement(text).replace("\"", "&quot;");
  }

  private static String escapeInElement(String text) {
    StringBuilder allowed = new StringBuilder(text.length());
    text.codePoints().forEach(c -> allowed.appendCodePoint(isAllowed(c) ? c : '?'));
    return allowed.toString().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static boolean isAllowed(int c) {
    return c == '\t'
        || c == '\n'
        || (c >= ' ' && c < 0xD800)
        || (c >= 0xE000 && c <= 0xFFFD)
        || c > 0xFFFF;
  }
}
