/**
 * Preliminary sizing of a cantilever retaining wall (Lemus-Romani et al. 2023). Forces are in
 * tonnes, lengths in metres and quantities per metre of wall, unless a name says otherwise.
 *
 * <p>Supported for users: {@link io.ateles.model.wall.Site} with {@link io.ateles.model.wall.Soil}
 * and {@link io.ateles.model.wall.Grade}, {@link io.ateles.model.wall.WallFile}, {@link
 * io.ateles.model.wall.WallModel}, {@link io.ateles.model.wall.WallProblem} with {@link
 * io.ateles.model.wall.Objective}, {@link io.ateles.model.wall.WallFront}, and {@link
 * io.ateles.model.wall.Wall} with {@link io.ateles.model.wall.Check} and {@link
 * io.ateles.model.wall.Bars}. The other types are internal.
 */
package io.ateles.model.wall;
