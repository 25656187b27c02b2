/**
 * Minimal strong digraphs (Arcos-Argudo et al. 2024), longest cycles and sparsest strong subgraphs.
 * Vertices and arcs are numbered from 0, and no search recurses.
 *
 * <p>Supported for users: all public types but {@link io.ateles.model.digraph.DigraphReport}, which
 * is internal.
 */
package io.ateles.model.digraph;
