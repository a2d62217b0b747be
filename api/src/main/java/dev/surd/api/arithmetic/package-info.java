/** Arithmetic on large whole numbers, and the service through which a faster library can take it over. */
package dev.surd.api.arithmetic;
