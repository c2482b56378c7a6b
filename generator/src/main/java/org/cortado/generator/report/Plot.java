package org.cortado.generator.report;

/** A plotted quantity with the binning that all files share. */
record Plot(PlottedQuantity observable, Binning axis) {}
