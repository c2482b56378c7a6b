package org.cortado.generator.store;

import org.cortado.generator.BadInputException;

/** A file as messages name it, and what to do if it cannot be used. */
record FileOrigin(String name, String remedy) {
  BadInputException refusal(String problem) {
    return new BadInputException(name + " " + problem + "; " + remedy);
  }
}
