/**
 * The momenta that phase space hands to the cuts and the amplitudes. Start at {@code Momenta}, a
 * batch of points; {@code ExtendedPoint} refines one point to double-double precision.
 */
package org.cortado.processes.kinematics;
