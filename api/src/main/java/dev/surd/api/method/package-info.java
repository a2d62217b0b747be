/**
 * Methods of approximation, and the runner that hosts them. A method only proposes fractions. The runner places each
 * below or above the root, keeps the enclosure and stops the run, so no method can produce a false bound.
 */
package dev.surd.api.method;
