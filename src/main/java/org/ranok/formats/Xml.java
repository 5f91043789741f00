package org.ranok.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.ranok.support.io.OutputFile;

/** Writes an XML document, with one element on each line. All text is escaped. */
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

  /** A start tag without its closing bracket, which is built one attribute at a time. */
  static final class Tag {
    private final String name;
    private final StringBuilder text;

    Tag(String name) {
      this.name = name;
      text = new StringBuilder("<" + name);
    }

    Tag with(String attribute, Object value) {
      text.append(' ').append(attribute).append("=\"").append(escape(value.toString())).append('"');
      return this;
    }

    @Override
    public String toString() {
      return text.toString();
    }
  }

  private final Writer writer;
  private final Deque<String> open = new ArrayDeque<>();
  private long writtenSinceGap;

  Xml(Writer writer) {
    this.writer = writer;
  }

  public static OutputFile.Content document(Root root) {
    return OutputFile.text(writer -> write(writer, root));
  }

  static void write(Writer writer, Root root) throws IOException {
    writer.write(DECLARATION);
    root.writeTo(new Xml(writer));
    writer.write("\n");
  }

  /** Opens an element, with the names and values of its attributes in turn. */
  public Xml open(String name, String... attributes) throws IOException {
    Tag tag = new Tag(name);
    for (int k = 0; k < attributes.length; k += 2) {
      tag.with(attributes[k], attributes[k + 1]);
    }
    return open(tag);
  }

  Xml open(Tag tag) throws IOException {
    markup("\n" + tag + ">");
    open.push(tag.name);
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

  /** Escapes text for an element, or for an attribute between double quotes. */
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
