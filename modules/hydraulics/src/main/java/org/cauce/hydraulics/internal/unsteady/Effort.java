package org.cauce.hydraulics.internal.unsteady;

/**
 * How hard a scheme worked.
 *
 * @param courant the greatest (|V| + c)·Δt/Δx
 */
public record Effort(int steps, long iterations, int mostIterations, int retries, double courant, double froude) {}
