/** Rank statistics on plain arrays, in which less is better. All types are internal. */
package io.ateles.study.stats;
