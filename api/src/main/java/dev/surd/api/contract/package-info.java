/** The contract that every method and check must pass, free of any test framework. */
package dev.surd.api.contract;
