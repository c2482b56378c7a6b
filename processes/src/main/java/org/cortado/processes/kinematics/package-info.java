/** Internal. Batches of momenta. */
package org.cortado.processes.kinematics;
