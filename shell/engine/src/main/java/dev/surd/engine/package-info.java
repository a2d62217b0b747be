/** The way in: {@link dev.surd.engine.Surd}. */
package dev.surd.engine;
