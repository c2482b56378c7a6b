/**
 * Takes one card from adaptation, or from a grid, to a cross section of the wanted precision.
 * {@link org.cortado.generator.integration.IntegrationStep} prepares an {@link
 * org.cortado.generator.integration.Integration}, whose sampler then also draws the events.
 */
package org.cortado.generator.integration;
