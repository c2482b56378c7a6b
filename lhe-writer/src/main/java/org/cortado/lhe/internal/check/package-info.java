/**
 * The rules behind {@link org.cortado.lhe.LheChecker}: the layout that shower programs need, the
 * numbers of the init block, the physics of each event and the weights of the sample. Start at
 * {@link org.cortado.lhe.internal.check.EventRules}.
 */
package org.cortado.lhe.internal.check;
