package org.trophos.core.internal.registry;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads the {@code plugin.xml} files on the class path, where no Equinox runs. */
final class ClassPathRegistry {
  private static final ClassLoader LOADER = ClassPathRegistry.class.getClassLoader();

  private ClassPathRegistry() {}

  static String version() {
    return plugins().stream()
        .map(ClassPathRegistry::headers)
        .filter(headers -> AddOn.nameIn(headers).equals("org.trophos.core"))
        .map(AddOn::versionIn)
        .findFirst()
        .orElse("0.0.0");
  }

  static List<Extensions.Declaration> read(String point) {
    List<Extensions.Declaration> found = new ArrayList<>();
    for (URL plugin : plugins()) {
      for (Element element : elements(plugin, point)) {
        Attributes headers = headers(plugin);
        found.add(
            new Extensions.Declaration(
                element::getAttribute,
                AddOn.nameIn(headers),
                AddOn.versionIn(headers),
                () ->
                    Objects.requireNonNull(
                        LOADER
                            .loadClass(element.getAttribute("class"))
                            .getConstructor()
                            .newInstance())));
      }
    }
    return found;
  }

  private static List<URL> plugins() {
    return LOADER.resources("plugin.xml").toList();
  }

  private static Attributes headers(URL plugin) {
    try (InputStream in =
        URI.create(plugin.toString().replaceFirst("plugin\\.xml$", "META-INF/MANIFEST.MF"))
            .toURL()
            .openStream()) {
      return new Manifest(in).getMainAttributes();
    } catch (IOException noManifest) {
      return new Attributes();
    }
  }

  private static List<Element> elements(URL plugin, String point) {
    try (InputStream in = plugin.openStream()) {
      byte[] bytes = in.readAllBytes();
      if (!new String(bytes, StandardCharsets.UTF_8).contains(point)) {
        return List.of();
      }
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      NodeList all =
          factory
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(bytes))
              .getElementsByTagName("*");
      return IntStream.range(0, all.getLength())
          .mapToObj(k -> (Element) all.item(k))
          .filter(
              one ->
                  one.getParentNode() instanceof Element parent
                      && parent.getAttribute("point").equals(point))
          .toList();
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new IllegalStateException(plugin + " cannot be read: " + e.getMessage(), e);
    }
  }
}
