package org.cortado.lhe.internal.xml;

import jakarta.xml.bind.annotation.XmlAnyAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementRef;
import jakarta.xml.bind.annotation.XmlElementRefs;
import jakarta.xml.bind.annotation.XmlMixed;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/** {@code <event>}: rows of numbers, then variation weights in either of the format's two forms. */
@XmlRootElement(name = "event")
public final class EventElement {

  /** {@code <rwgt>}: weights by id. */
  @XmlRootElement(name = "rwgt")
  static final class NamedWeights {
    @XmlElement final List<WeightElement> wgt = new ArrayList<>();
  }

  /** {@code <weights>}: bare numbers in the header's order. */
  @XmlRootElement(name = "weights")
  static final class ListedWeights {
    @XmlValue String text = "";
  }

  /** {@code <scales>}: scales in GeV, as attributes. */
  @XmlRootElement(name = "scales")
  static final class ScalesElement {
    @XmlAnyAttribute final Map<QName, String> attributes = new LinkedHashMap<>();
  }

  @XmlMixed
  @XmlElementRefs({
    @XmlElementRef(type = NamedWeights.class),
    @XmlElementRef(type = ListedWeights.class),
    @XmlElementRef(type = ScalesElement.class)
  })
  private final List<Object> content = new ArrayList<>();

  /** Makes an event from its rows, which start with a line break and end without one. */
  public static EventElement of(String rows, List<WeightElement> weights) {
    EventElement element = new EventElement();
    element.content.add(weights.isEmpty() ? rows + "\n" : rows);
    if (!weights.isEmpty()) {
      NamedWeights named = new NamedWeights();
      named.wgt.addAll(weights);
      element.content.add(named);
    }
    return element;
  }

  public String rows() {
    return all(String.class).collect(Collectors.joining());
  }

  public List<WeightElement> namedWeights() {
    return all(NamedWeights.class).flatMap(named -> named.wgt.stream()).toList();
  }

  public String listedWeights() {
    return all(ListedWeights.class).map(listed -> listed.text).collect(Collectors.joining(" "));
  }

  /** The attributes of {@code <scales>} by name. */
  public Map<String, String> scales() {
    Map<String, String> scales = new LinkedHashMap<>();
    all(ScalesElement.class)
        .forEach(
            tag -> tag.attributes.forEach((name, value) -> scales.put(name.toString(), value)));
    return scales;
  }

  private <T> Stream<T> all(Class<T> type) {
    return content.stream().filter(type::isInstance).map(type::cast);
  }
}
