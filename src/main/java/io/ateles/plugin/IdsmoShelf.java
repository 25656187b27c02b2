package io.ateles.plugin;

final class IdsmoShelf implements Shelf {}
