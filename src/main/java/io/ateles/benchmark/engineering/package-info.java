/**
 * Small design problems with known optima. Users reach them by name; every type here is internal.
 */
package io.ateles.benchmark.engineering;
