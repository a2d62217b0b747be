/** Limits on time and size, and cancellation. */
package dev.surd.api.limit;
