/** Continued fractions, best approximations and Pell's equation. */
package dev.surd.api.theory;
