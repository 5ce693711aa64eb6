package org.trophos.sbml;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.trophos.model.InputException;
import org.trophos.model.Place;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Reads XML into elements. A document type is refused, so no entity or address is ever opened. */
@NonNullByDefault({})
final class XmlReader extends DefaultHandler2 {
  /** Sums that are written two terms at a time nest deeply; this is well within the stack. */
  private static final int DEEPEST = 500;

  /** A file of 16 MB with real content has a third as many. */
  private static final int MOST_ELEMENTS = 1_000_000;

  private final String file;
  private final String[] lines;
  private final Deque<Element> open = new ArrayDeque<>();
  private Locator locator;
  private int elements;

  private XmlReader(String text, String file) {
    this.file = file;
    this.lines = text.split("\r\n|\r|\n", -1);
    open.push(new Element("", "", new Origin(Place.of(file))));
  }

  static @NonNull Element read(String text, String file) throws InputException {
    XmlReader handler = new XmlReader(text, file);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      parser.parse(new InputSource(new StringReader(text)), handler);
    } catch (SAXParseException e) {
      throw new InputException(
          new Place(file, Math.max(1, e.getLineNumber()), Math.max(1, e.getColumnNumber()), 1),
          "this cannot be read as XML: " + e.getMessage());
    } catch (SAXException | ParserConfigurationException | IOException e) {
      throw new InputException(Place.of(file), "this cannot be read as XML: " + e.getMessage());
    }
    return handler.open.getFirst().children.get(0);
  }

  @Override
  public void setDocumentLocator(Locator given) {
    locator = given;
  }

  @Override
  public void startDTD(String name, String publicId, String systemId) throws SAXException {
    throw new SAXParseException(
        "a DOCTYPE is not supported, since its entities could open other files. Remove it.",
        locator);
  }

  @Override
  public void startElement(String namespace, String name, String qualified, Attributes attributes)
      throws SAXException {
    if (open.size() > DEEPEST) {
      throw new SAXParseException(
          "its elements are nested more than " + DEEPEST + " deep.", locator);
    }
    if (++elements > MOST_ELEMENTS) {
      throw new SAXParseException(
          "it passes the limit of " + MOST_ELEMENTS + " elements.", locator);
    }
    Element element = new Element(name, namespace, new Origin(placeOf(qualified)));
    for (int k = 0; k < attributes.getLength(); k++) {
      String space = attributes.getURI(k);
      element.attributes.put(
          (space.isEmpty() || space.equals(namespace) ? "" : space + " ")
              + attributes.getLocalName(k),
          attributes.getValue(k));
    }
    open.getFirst().children.add(element);
    open.getFirst().text.append(' ');
    open.push(element);
  }

  /** The parser tells where a tag ends, which may be lines below where it begins. */
  private Place placeOf(String tag) {
    int line = Math.min(locator.getLineNumber(), lines.length);
    int column = lines[line - 1].lastIndexOf('<', locator.getColumnNumber() - 2);
    while (column < 0 && line > 1) {
      column = lines[--line - 1].lastIndexOf('<');
    }
    return new Place(file, line, column + 1, tag.length() + 1);
  }

  @Override
  public void endElement(String namespace, String name, String qualified) {
    open.pop();
  }

  @Override
  public void characters(char[] text, int start, int length) {
    open.getFirst().text.append(text, start, length);
  }
}
