package io.ateles.plugin;

final class ConstrainedShelf implements Shelf {}
