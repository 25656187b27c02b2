package io.ateles.study;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/**
 * What one run measured, as it is stored and sent.
 *
 * @param cost the value with the sign that makes less better; NaN if a front awaits its reference
 * @param successAt the evaluations up to the first success; -1 without one
 * @param curve pairs of an evaluation count and the best feasible cost from there on
 * @param front the feasible result, kept only if no true front is known
 * @param failure why the run broke off; empty if it did not
 */
record Outcome(
    double cost,
    double violation,
    long evaluations,
    long successAt,
    double seconds,
    double[] curve,
    List<double[]> front,
    String failure) {

  static Outcome failed(String reason) {
    return new Outcome(Double.NaN, Double.NaN, 0, -1, Double.NaN, new double[0], List.of(), reason);
  }

  Outcome withCost(double newCost) {
    return new Outcome(
        newCost, violation, evaluations, successAt, seconds, curve, List.of(), failure);
  }

  List<String> toFields() {
    return List.of(
        Double.toString(cost),
        Double.toString(violation),
        Long.toString(evaluations),
        Long.toString(successAt),
        Double.toString(seconds),
        pack(curve),
        String.join(",", front.stream().map(Outcome::pack).toList()),
        failure);
  }

  static Outcome ofFields(List<String> fields) {
    List<double[]> front = new ArrayList<>();
    if (!fields.get(6).isEmpty()) {
      Arrays.stream(fields.get(6).split(",", -1)).map(Outcome::unpack).forEach(front::add);
    }
    return new Outcome(
        Double.parseDouble(fields.get(0)),
        Double.parseDouble(fields.get(1)),
        Long.parseLong(fields.get(2)),
        Long.parseLong(fields.get(3)),
        Double.parseDouble(fields.get(4)),
        unpack(fields.get(5)),
        front,
        fields.get(7));
  }

  private static String pack(double[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
    bytes.asDoubleBuffer().put(values);
    return Base64.getEncoder().encodeToString(bytes.array());
  }

  private static double[] unpack(String text) {
    byte[] bytes = Base64.getDecoder().decode(text);
    double[] values = new double[bytes.length / Double.BYTES];
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
    return values;
  }
}
