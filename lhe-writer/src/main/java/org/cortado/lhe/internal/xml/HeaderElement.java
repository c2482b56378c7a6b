package org.cortado.lhe.internal.xml;

import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlType;
import org.cortado.lhe.LheHeader;
import org.jspecify.annotations.Nullable;

/** {@code <header>}. Empty parts are left out, since Pythia misreads a self-closing tag. */
@XmlRootElement(name = "header")
@XmlType(propOrder = {"cortado", "initrwgt"})
final class HeaderElement {
  @XmlElement @Nullable RunElement cortado;
  @XmlElement @Nullable WeightsElement initrwgt;

  static HeaderElement of(LheHeader header) {
    HeaderElement element = new HeaderElement();
    element.cortado = RunElement.of(header);
    element.initrwgt =
        header.weightGroups().isEmpty() ? null : WeightsElement.of(header.weightGroups());
    return element;
  }
}
