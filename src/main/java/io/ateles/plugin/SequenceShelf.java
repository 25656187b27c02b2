package io.ateles.plugin;

final class SequenceShelf implements Shelf {}
