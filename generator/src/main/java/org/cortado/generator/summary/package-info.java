/**
 * The result of a run as plain values: cross sections, counts, times and warnings. The closing
 * table, the JSON file and the Java API all show a {@link org.cortado.generator.summary.Summary}.
 */
package org.cortado.generator.summary;
