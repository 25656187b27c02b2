/** What {@code solve} records and writes about a single run. Internal. */
package io.ateles.study.solve;
