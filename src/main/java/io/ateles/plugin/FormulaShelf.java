package io.ateles.plugin;

final class FormulaShelf implements Shelf {}
