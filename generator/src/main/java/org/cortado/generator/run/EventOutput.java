package org.cortado.generator.run;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Where events go.
 *
 * @param file the event file, whose ending chooses the compression; empty for the stream
 * @param stream takes the events if there is no file; it is flushed and left open
 * @param force whether existing files may be overwritten
 * @param split whether each multiplicity gets a file of its own
 */
public record EventOutput(Optional<Path> file, OutputStream stream, boolean force, boolean split) {}
