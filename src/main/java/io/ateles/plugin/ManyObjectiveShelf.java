package io.ateles.plugin;

final class ManyObjectiveShelf implements Shelf {}
