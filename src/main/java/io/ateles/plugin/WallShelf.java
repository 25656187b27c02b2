package io.ateles.plugin;

final class WallShelf implements Shelf {}
