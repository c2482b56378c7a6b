/**
 * From a card to channels: opens the PDF, lists and groups the subprocesses, refuses those that
 * diverge or overlap, and builds their maps. Start at {@link org.cortado.generator.setup.Setup}.
 */
package org.cortado.generator.setup;
