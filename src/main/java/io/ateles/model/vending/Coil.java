package io.ateles.model.vending;

/**
 * A column of a machine; snack machines call it a coil.
 *
 * @param position where it comes in drawings and files, among its machine's columns
 * @param today the product it holds now; empty if none or not known
 */
record Coil(String name, int position, int capacity, String today) {}
