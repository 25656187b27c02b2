/**
 * Removes salt-and-pepper noise from images, by the two-phase model of Chan, Ho and Nikolova.
 *
 * <p>Users reach it by the {@code denoise} command; all types here are internal.
 */
package io.ateles.model.image;
