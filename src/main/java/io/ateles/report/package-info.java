/**
 * Self-contained HTML pages with inline SVG charts. No method accepts markup: every string is
 * written as text, so nothing in a user's data can become an element or a script.
 *
 * <p>All types here are internal.
 */
package io.ateles.report;
