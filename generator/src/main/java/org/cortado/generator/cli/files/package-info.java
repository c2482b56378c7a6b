/**
 * The commands that work on finished event files: {@code check}, {@code merge} and {@code report}.
 * Each is one class, which reads its options and calls {@code org.cortado.lhe} or the {@code
 * report} package.
 */
package org.cortado.generator.cli.files;
