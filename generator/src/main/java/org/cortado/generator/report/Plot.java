package org.cortado.generator.report;

/** An observable with the axis that all files share. */
record Plot(PlottedQuantity observable, Binning axis) {}
