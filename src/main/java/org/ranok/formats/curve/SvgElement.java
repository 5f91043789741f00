package org.ranok.formats.curve;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.ranok.formats.Xml;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.io.NotInBrowser;
import org.ranok.support.text.DataPlace;
import org.ranok.support.text.InputException;
import org.ranok.support.text.KnownFormat;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;

/**
 * An element of an SVG document.
 *
 * @param attributes its attributes by local name, without those of other programs' namespaces
 * @param text its content if it is a style sheet, and otherwise empty
 */
record SvgElement(
    String name,
    Map<String, String> attributes,
    List<SvgElement> children,
    StringBuilder text,
    DataPlace place) {
  static final int MAX_DEPTH = 200;

  /** Parses a document and returns its root. No entity is expanded, and no other file opened. */
  @NotInBrowser("SVG")
  static SvgElement parse(String text, DataPlace file) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    String body = text.stripLeading();
    long linesAbove =
        text.substring(0, text.length() - body.length()).chars().filter(c -> c == '\n').count();
    if (body.substring(0, Math.min(body.length(), KnownFormat.SAMPLE)).contains("<!ENTITY")) {
      throw file.error(Message.of("formats.svg.entities"));
    }
    try {
      return tree(factory.createXMLStreamReader(new StringReader(body)), file, linesAbove);
    } catch (XMLStreamException | MissingResourceException e) {
      // The JDK lacks the text of some of its own errors, and throws the second of these then.
      long line =
          e instanceof XMLStreamException known && known.getLocation() != null
              ? known.getLocation().getLineNumber()
              : 1;
      throw file.at(DataPlace.Unit.LINE, linesAbove + Math.max(1, line))
          .error(Message.of("formats.svg.not-xml"));
    }
  }

  /** Returns the value of an attribute, which is empty if the attribute is absent. */
  String get(String attribute) {
    return attributes.getOrDefault(attribute, "").strip();
  }

  InputException invalid(String attribute) {
    return place.error(
        Message.of("formats.svg.bad-attribute", attribute, name, Text.quote(get(attribute))));
  }

  void forEach(Consumer<SvgElement> action) {
    action.accept(this);
    children.forEach(child -> child.forEach(action));
  }

  private static SvgElement tree(XMLStreamReader xml, DataPlace file, long linesAbove)
      throws XMLStreamException {
    Deque<SvgElement> open =
        new ArrayDeque<>(
            List.of(new SvgElement("", Map.of(), new ArrayList<>(), new StringBuilder(0), file)));
    while (xml.hasNext()) {
      Cancelled.check();
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          long line = linesAbove + xml.getLocation().getLineNumber();
          SvgElement element = start(xml, file.at(DataPlace.Unit.LINE, line));
          open.element().children.add(element);
          open.push(element);
          if (open.size() > MAX_DEPTH) {
            throw element.tooDeep();
          }
        }
        case XMLStreamConstants.END_ELEMENT -> open.pop();
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
          if (open.element().name.equals("style")) {
            open.element().text.append(xml.getText());
          }
        }
        default -> {}
      }
    }
    SvgElement root = open.element().children.get(0);
    if (!root.name.equals("svg")) {
      throw file.error(Message.of("formats.svg.not-svg"));
    }
    return root;
  }

  InputException tooDeep() {
    return place.error(Message.of("formats.svg.too-deep", MAX_DEPTH));
  }

  /** An element of another namespace gets no name. */
  private static SvgElement start(XMLStreamReader xml, DataPlace place) {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (isIn(xml.getAttributeNamespace(i), Xml.XLINK_NAMESPACE)) {
        attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
      }
    }
    return new SvgElement(
        isIn(xml.getNamespaceURI(), Xml.SVG_NAMESPACE) ? xml.getLocalName() : "",
        attributes,
        new ArrayList<>(0),
        new StringBuilder(0),
        place);
  }

  private static boolean isIn(@Nullable String namespace, String wanted) {
    return namespace == null || namespace.isEmpty() || namespace.equals(wanted);
  }
}
