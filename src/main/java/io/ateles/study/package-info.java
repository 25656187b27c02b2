/**
 * Studies: algorithms times problems times seeds, stored run by run and compared statistically.
 *
 * <p>{@link io.ateles.study.Study}, {@link io.ateles.study.StudyFile}, {@link
 * io.ateles.study.StudyRunner}, {@link io.ateles.study.Results}, {@link io.ateles.study.Run},
 * {@link io.ateles.study.Totals} and {@link io.ateles.study.Summary} are supported. The other types
 * are internal.
 */
package io.ateles.study;
