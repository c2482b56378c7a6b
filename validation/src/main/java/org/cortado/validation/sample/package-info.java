/** Internal. Runs cards as a user would, and measures on the events that they write. */
package org.cortado.validation.sample;
