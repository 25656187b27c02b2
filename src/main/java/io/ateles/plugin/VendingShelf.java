package io.ateles.plugin;

final class VendingShelf implements Shelf {}
