package io.ateles.plugin;

final class DigraphShelf implements Shelf {}
