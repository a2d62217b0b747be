/** Questions that can be asked of a bound, and their answers. */
package dev.surd.api.check;
