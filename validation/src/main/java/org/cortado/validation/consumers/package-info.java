/** Internal. Cortado's side of the tests with Pythia, which Python drives. */
package org.cortado.validation.consumers;
