/**
 * What the families of test problems share. Users reach the problems by name; every type here is
 * internal.
 */
package io.ateles.benchmark;
