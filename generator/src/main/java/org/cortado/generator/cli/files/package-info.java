/** Internal: the commands that work on finished event files. */
package org.cortado.generator.cli.files;
