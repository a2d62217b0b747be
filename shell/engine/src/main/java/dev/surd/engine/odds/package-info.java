/**
 * How much likelier are a work's values under a procedure than under rounding alone?
 *
 * <p>A <em>habit</em> is a whole way of working, held through a work. It gives each value a chance, and its chances for
 * one root add up to at most 1, so every freedom costs what it buys. A habit's weight is its prior times the
 * {@link dev.surd.engine.odds.Likelihood} of the work. The odds are the weight of all the habits of
 * {@link dev.surd.engine.odds.Procedures} over that of all those of {@link dev.surd.engine.odds.RoundingAlone}. By
 * Markov's inequality, values that were rounded as modelled reach odds of 100 at most once in 100.
 *
 * <p>Chances are floating point, and the same on every machine. Whether a number rounds to a value is decided exactly,
 * by its {@link dev.surd.engine.odds.Gap}.
 */
package dev.surd.engine.odds;
