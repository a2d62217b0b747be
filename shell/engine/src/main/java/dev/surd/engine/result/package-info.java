/**
 * What the engine answers. Every result is immutable. Only the engine implements these interfaces, so a later release
 * may add methods to them.
 */
package dev.surd.engine.result;
