package org.cortado.generator.sampling;

import java.util.List;

/**
 * The integration in a grid, which a run starts from. Other runs share it, so it is kept apart from
 * the run's own draws.
 *
 * @param parts one for each group
 */
public record GridIntegral(long draws, Integral total, List<Integral> parts) {}
