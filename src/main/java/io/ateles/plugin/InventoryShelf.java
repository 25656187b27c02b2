package io.ateles.plugin;

final class InventoryShelf implements Shelf {}
