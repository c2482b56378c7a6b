/**
 * Les Houches event files (hep-ph/0609017, version 3.0 in arXiv:1405.1067): write them with {@link
 * org.cortado.lhe.LheWriter} or {@link org.cortado.lhe.LheSpool}, read them with {@link
 * org.cortado.lhe.LheReader}, check them with {@link org.cortado.lhe.LheChecker} and join them with
 * {@link org.cortado.lhe.LheMerger}. Energies are in GeV, weights and cross sections in pb.
 */
package org.cortado.lhe;
