package org.cortado.generator.phasespace.adaptive;

/**
 * A choice whose alternatives each have a role, though no other map need have the same ones.
 *
 * @param weights of the alternatives before any adaptation
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record RoleChoice(AdaptiveChoice choice, double[] weights, long[] roles) {}
