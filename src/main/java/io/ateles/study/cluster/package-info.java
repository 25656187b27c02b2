/**
 * Runs a study on other JVMs through Apache Ignite, which only this package needs.
 *
 * <p>{@link io.ateles.study.cluster.Cluster}, {@link io.ateles.study.cluster.Node}, {@link
 * io.ateles.study.cluster.Endpoint} and {@link io.ateles.study.cluster.Tls} are supported.
 */
package io.ateles.study.cluster;
