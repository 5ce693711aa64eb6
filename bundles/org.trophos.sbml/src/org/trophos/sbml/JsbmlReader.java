package org.trophos.sbml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import javax.swing.tree.TreeNode;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.XMLEvent;
import javax.xml.stream.util.EventReaderDelegate;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.JSBML;
import org.sbml.jsbml.SBMLDocument;
import org.sbml.jsbml.SBase;
import org.sbml.jsbml.util.TreeNodeWithChangeSupport;
import org.sbml.jsbml.xml.XMLNode;
import org.sbml.jsbml.xml.stax.SBMLReader;
import org.trophos.model.InputException;

/**
 * Has JSBML read screened elements. JSBML keeps no lines, so each element goes in with a serial
 * number as its id. The numbers that come back give JSBML's objects their {@link Origin}, and one
 * that does not come back shows what JSBML has left out.
 */
final class JsbmlReader {
  /** The elements of MathML of which JSBML makes no node. */
  private static final Set<String> BRACKETS =
      Set.of("math", "apply", "piece", "otherwise", "bvar", "degree", "logbase");

  static {
    // What JSBML would log is reported here, with its place.
    Logger.getLogger("org.sbml.jsbml").setLevel(Level.OFF);
  }

  private record Numbered(Element element, Element parent) {}

  private final XMLEventFactory factory = XMLEventFactory.newDefaultFactory();
  private final Deque<XMLEvent> events = new ArrayDeque<>();
  private final List<Numbered> numbered = new ArrayList<>();
  private final BitSet returned = new BitSet();
  private final String edition;

  private JsbmlReader(Element root) {
    this.edition = "SBML level " + root.get("level") + " version " + root.get("version");
  }

  static SBMLDocument read(Element root) throws InputException {
    JsbmlReader reader = new JsbmlReader(root);
    reader.send(root, root);
    SBMLDocument document = parse(reader.events, root);
    reader.receive(document);
    int lost = reader.returned.nextClearBit(0);
    if (lost < reader.numbered.size()) {
      Numbered one = reader.numbered.get(lost);
      throw one.element.origin.fault(
          reader.edition + " has no <" + one.element.name + "> in <" + one.parent.name + ">.");
    }
    return document;
  }

  private void send(Element element, Element parent) {
    List<Attribute> attributes = new ArrayList<>();
    if (!BRACKETS.contains(element.name)) {
      boolean isMath = element.namespace.equals(ASTNode.URI_MATHML_DEFINITION);
      attributes.add(factory.createAttribute(isMath ? "id" : "metaid", "_" + numbered.size()));
      numbered.add(new Numbered(element, parent));
    }
    element.attributes.forEach(
        (name, value) -> attributes.add(factory.createAttribute(name, value)));
    events.add(
        factory.createStartElement(
            "",
            element.namespace,
            element.name,
            attributes.iterator(),
            List.of(factory.createNamespace(element.namespace)).iterator()));
    if (!element.text.isEmpty()) {
      events.add(factory.createCharacters(element.words()));
    }
    element.children.forEach(child -> send(child, element));
    events.add(factory.createEndElement("", element.namespace, element.name));
  }

  /** One at a time, since JSBML fills its shared tables without locks. */
  private static synchronized SBMLDocument parse(Deque<XMLEvent> events, Element root)
      throws InputException {
    try {
      return new SBMLReader()
          .readSBML(
              new EventReaderDelegate() {
                @Override
                public boolean hasNext() {
                  return !events.isEmpty();
                }

                @Override
                public XMLEvent nextEvent() {
                  return events.removeFirst();
                }
              });
    } catch (XMLStreamException e) {
      throw root.origin.fault("JSBML cannot read this: " + e.getMessage());
    }
  }

  private void receive(TreeNode node) throws InputException {
    String mark =
        node instanceof SBase part
            ? part.getMetaId()
            : node instanceof ASTNode term ? term.getId() : "";
    if (mark != null && !mark.isEmpty() && node instanceof TreeNodeWithChangeSupport object) {
      int number = Integer.parseInt(mark.substring(1));
      Element element = numbered.get(number).element;
      returned.set(number);
      element.origin.attachTo(object);
      if (object.getUserObject(JSBML.UNKNOWN_XML) instanceof XMLNode unread
          && unread.getAttributesLength() > 0) {
        String name = unread.getAttrName(0);
        throw element.origin.fault(
            edition
                + " does not allow "
                + name
                + "=\""
                + element.get(name)
                + "\" in this <"
                + element.name
                + ">.");
      }
    }
    for (int k = 0; k < node.getChildCount(); k++) {
      receive(node.getChildAt(k));
    }
  }
}
