package org.cortado.lhe.internal.xml;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElements;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cortado.lhe.WeightGroup;
import org.jspecify.annotations.Nullable;

/** {@code <initrwgt>}: the variation weights that events carry. */
@XmlRootElement(name = "initrwgt")
@XmlType(propOrder = {"entries"})
public final class WeightsElement {

  /** {@code <weightgroup>}. CMSSW's patterns need combine before name. */
  @XmlType(name = "group")
  static final class WeightGroupElement {
    @XmlAttribute @Nullable String combine;
    @XmlAttribute @Nullable String name;

    /** Older files by MadGraph give the group's name in this attribute. */
    @XmlAttribute @Nullable String type;

    @XmlElement final List<WeightElement> weight = new ArrayList<>();
  }

  @XmlElements({
    @XmlElement(name = "weightgroup", type = WeightGroupElement.class),
    @XmlElement(name = "weight", type = WeightElement.class)
  })
  private final List<Object> entries = new ArrayList<>();

  static WeightsElement of(List<WeightGroup> groups) {
    WeightsElement element = new WeightsElement();
    for (WeightGroup group : groups) {
      if (group.weights().isEmpty() || group.name().isBlank()) {
        throw new IllegalArgumentException("a weight group needs a name and a weight: " + group);
      }
      WeightGroupElement entry = new WeightGroupElement();
      entry.combine = XmlText.inline(group.combine());
      entry.name = XmlText.inline(group.name());
      group.weights().forEach(w -> entry.weight.add(WeightElement.of(w.id(), w.description())));
      element.entries.add(entry);
    }
    return element;
  }

  /** The declared weight groups. A weight outside any group makes a group of its own. */
  public List<WeightGroup> groups() {
    List<WeightGroup> groups = new ArrayList<>();
    for (Object entry : entries) {
      if (entry instanceof WeightGroupElement group) {
        String name =
            Objects.requireNonNullElse(
                group.name, Objects.requireNonNullElse(group.type, "unnamed"));
        groups.add(
            new WeightGroup(
                name,
                Objects.requireNonNullElse(group.combine, "none"),
                group.weight.stream().map(WeightsElement::weight).toList()));
      } else if (entry instanceof WeightElement lone) {
        groups.add(new WeightGroup(lone.id(), "none", List.of(weight(lone))));
      }
    }
    return groups;
  }

  private static WeightGroup.Weight weight(WeightElement element) {
    return new WeightGroup.Weight(element.id(), element.text());
  }
}
