package org.cortado.lhe.internal.xml;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlValue;

/** {@code <weight>} with a description in the header, or {@code <wgt>} with a value in an event. */
public final class WeightElement {
  @XmlAttribute private String id = "";
  @XmlValue private String text = "";

  /** Makes the element, with the spaces round the text that ThePEG and CMSSW expect. */
  public static WeightElement of(String id, String text) {
    WeightElement element = new WeightElement();
    element.id = XmlText.inline(id);
    element.text = " " + XmlText.inline(text) + " ";
    return element;
  }

  public String id() {
    return id.strip();
  }

  public String text() {
    return text.strip();
  }
}
