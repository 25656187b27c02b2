package io.ateles.plugin;

final class NumericalShelf implements Shelf {}
