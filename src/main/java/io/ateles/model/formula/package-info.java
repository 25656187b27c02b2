/**
 * Problems written as formulas in a text file. They are supported through the name {@code
 * model:FILE}; the types here are internal.
 */
package io.ateles.model.formula;
