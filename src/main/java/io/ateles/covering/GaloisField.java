package io.ateles.covering;

import org.apache.commons.math3.primes.Primes;

/** A small finite field. An element is a polynomial whose coefficients are its digits. */
final class GaloisField {
  private final int order;
  private final int prime;
  private final int[] powers;
  private final int[] logarithms;

  private GaloisField(int order, int prime) {
    this.order = order;
    this.prime = prime;
    powers = new int[order - 1];
    logarithms = new int[order];
    int overflow = 1;
    while (!generates(overflow)) {
      overflow++;
    }
  }

  /** The smallest field with at least this many elements. */
  static GaloisField atLeast(int size) {
    int order = Math.max(2, size);
    while (Primes.primeFactors(order).stream().distinct().count() > 1) {
      order++;
    }
    return new GaloisField(order, Primes.primeFactors(order).get(0));
  }

  /** Fills the tables with the powers of x, given the value of its first power that overflows. */
  private boolean generates(int overflow) {
    int element = 1;
    for (int exponent = 0; exponent < powers.length; exponent++) {
      if (exponent > 0 && element <= 1) {
        return false;
      }
      powers[exponent] = element;
      logarithms[element] = exponent;
      int shifted = element * prime;
      element = shifted % order;
      for (int carry = shifted / order; carry > 0; carry--) {
        element = add(element, overflow);
      }
    }
    return element == 1;
  }

  int order() {
    return order;
  }

  int add(int a, int b) {
    int sum = 0;
    for (int place = 1; place < order; place *= prime) {
      sum += (a / place + b / place) % prime * place;
    }
    return sum;
  }

  int multiply(int a, int b) {
    return a == 0 || b == 0 ? 0 : powers[(logarithms[a] + logarithms[b]) % powers.length];
  }

  /** The divisor must not be zero. */
  int divide(int a, int b) {
    return multiply(a, powers[(powers.length - logarithms[b]) % powers.length]);
  }
}
