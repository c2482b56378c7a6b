package org.cortado.lhe.internal.xml;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import jakarta.xml.bind.Unmarshaller;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.cortado.lhe.LheHeader;
import org.cortado.lhe.LheInit;
import org.cortado.lhe.WeightGroup;
import org.cortado.lhe.internal.text.Block;
import org.cortado.lhe.internal.text.Malformed;
import org.glassfish.jaxb.core.marshaller.CharacterEscapeHandler;
import org.glassfish.jaxb.runtime.v2.ContextFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads and writes elements with JAXB, in a layout that suits programs which read line by line. An
 * instance parses, on one thread at a time.
 */
public final class Xml {
  /** The limit on nested elements: far above any real header, and too low to exhaust the stack. */
  private static final String MAX_DEPTH = "100";

  /**
   * Holds the JAXB context, which is loaded at first use. Naming the implementation saves a search
   * of the class path.
   */
  private static final class Shared {
    static final JAXBContext CONTEXT = create();

    private static JAXBContext create() {
      try {
        return ContextFactory.createContext(
            new Class<?>[] {HeaderElement.class, InitElement.class, EventElement.class}, Map.of());
      } catch (JAXBException e) {
        throw new IllegalStateException("the JAXB model is inconsistent", e);
      }
    }
  }

  private final XMLReader reader;
  private final Unmarshaller unmarshaller;

  /** A parser that refuses any DOCTYPE, so that there is no entity to load. */
  public Xml() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setNamespaceAware(true);
      reader = factory.newSAXParser().getXMLReader();
      reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      // Java releases differ in their own limit.
      reader.setProperty("jdk.xml.maxElementDepth", MAX_DEPTH);
      reader.setErrorHandler(new DefaultHandler());
      unmarshaller = Shared.CONTEXT.createUnmarshaller();
      // Tags that the model does not know are other programs' business.
      unmarshaller.setEventHandler(event -> true);
    } catch (ParserConfigurationException | SAXException | JAXBException e) {
      throw new IllegalStateException("the XML parser cannot be set up", e);
    }
  }

  /** Loads all that writing needs. */
  public static void warmUp() {
    marshal(
        HeaderElement.of(
            new LheHeader("", "", List.of(0L), "", List.of(), List.of(WeightGroup.scales()))));
  }

  /** Formats the header and the init block. */
  public static String opening(LheHeader header, LheInit init) {
    // Pythia stops looking for <slha> at <initrwgt>, which it takes for <init>.
    String cards = CardElements.format(header.madGraphCards());
    return marshal(HeaderElement.of(header)).replace("</cortado>\n", "</cortado>\n" + cards)
        + marshal(InitElement.of(init, header));
  }

  /** Formats an element as ASCII, with each tag at the start of a line. */
  public static String marshal(Object element) {
    try {
      Marshaller marshaller = Shared.CONTEXT.createMarshaller();
      marshaller.setProperty(Marshaller.JAXB_FRAGMENT, true);
      marshaller.setProperty(Marshaller.JAXB_FORMATTED_OUTPUT, true);
      marshaller.setProperty("org.glassfish.jaxb.indentString", "");
      marshaller.setProperty(
          "org.glassfish.jaxb.characterEscapeHandler",
          (CharacterEscapeHandler)
              (text, start, length, inAttribute, out) ->
                  out.write(XmlText.escape(new String(text, start, length), inAttribute)));
      StringWriter out = new StringWriter();
      marshaller.marshal(element, out);
      return out.toString().strip() + "\n";
    } catch (JAXBException e) {
      throw new IllegalStateException("the JAXB model is inconsistent", e);
    }
  }

  /** Parses a block that holds one element of the given type. */
  public <T> T unmarshal(Block block, Class<T> type) {
    try {
      var handler = unmarshaller.getUnmarshallerHandler();
      reader.setContentHandler(handler);
      parse(block);
      if (!type.isInstance(handler.getResult())) {
        throw new JAXBException("another element");
      }
      return type.cast(handler.getResult());
    } catch (JAXBException | IllegalStateException e) {
      throw new Malformed(block.line(), "this block is not in the Les Houches format");
    }
  }

  /** Parses a block that holds one element of any name, and returns its text. */
  String text(Block block) {
    StringBuilder text = new StringBuilder();
    reader.setContentHandler(
        new DefaultHandler() {
          @Override
          public void characters(char[] characters, int start, int length) {
            text.append(characters, start, length);
          }
        });
    parse(block);
    return text.toString();
  }

  /** Throws {@link Malformed} unless a block is an XML document. */
  public void requireWellFormed(Block block) {
    reader.setContentHandler(new DefaultHandler());
    parse(block);
  }

  private void parse(Block block) {
    try {
      reader.parse(new InputSource(new StringReader(block.text())));
    } catch (SAXException | IOException e) {
      int line = e instanceof SAXParseException at ? Math.max(1, at.getLineNumber()) : 1;
      throw new Malformed(block.line() + line - 1, "broken XML: " + e.getMessage());
    }
  }
}
