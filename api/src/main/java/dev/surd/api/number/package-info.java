/** Exact numbers: fractions, their square roots, and enclosures. All are immutable. */
package dev.surd.api.number;
