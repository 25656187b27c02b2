package io.ateles.study;

import io.ateles.study.StudyRunner.Redo;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The finished runs of a study. They stay on disk; memory holds one position for each.
 *
 * <p>The journal has two kinds of record. A {@code pairing} record says what an algorithm on a
 * problem means from there on, and voids the earlier runs under those labels. A {@code run} record
 * holds one outcome.
 */
final class Store implements Closeable {
  static final String FILE = "study.journal";

  private static final String PAIRING = "pairing";
  private static final String RUN = "run";
  private static final int KEY_FIELDS = 4;

  private final Study study;
  private final Journal journal;
  private final Fingerprints fingerprints = new Fingerprints();
  private final Map<List<String>, Slot> slots = new LinkedHashMap<>();
  private final Set<String> otherReleases = new TreeSet<>();

  private static final class Slot {
    final long[] positions;
    String fingerprint = "";
    boolean hasRuns;

    Slot(int runs) {
      positions = new long[runs];
    }

    /** A run names its pairing too, in case the record that describes it is damaged. */
    String runKind() {
      return RUN + " " + Integer.toHexString(fingerprint.hashCode());
    }

    void reset(String newFingerprint) {
      fingerprint = newFingerprint;
      hasRuns = false;
      Arrays.fill(positions, 0);
    }
  }

  Store(Study study, Path folder, Set<Redo> redo) throws IOException {
    this.study = study;
    for (String problem : study.problems()) {
      for (String algorithm : study.algorithmsOn(problem)) {
        slots.put(List.of(algorithm, problem), new Slot(study.runs()));
        refuseAsInput(folder, study.pairing(algorithm, problem));
      }
    }
    Files.createDirectories(folder);
    journal = new Journal(folder.resolve(FILE));
    try {
      if (redo.contains(Redo.ALL)) {
        journal.clear();
      }
      journal.replay((fields, position) -> index(fields, position, redo.contains(Redo.FAILED)));
      if (redo.contains(Redo.SELECTED)) {
        slots.values().forEach(slot -> slot.reset(""));
      }
      declarePairings(folder, redo.contains(Redo.CHANGED));
    } catch (IOException | RuntimeException e) {
      journal.close();
      throw e;
    }
  }

  /** Each stored run would change the problem's folder, and so the study. */
  private static void refuseAsInput(Path folder, Pairing pairing) throws IOException {
    for (Path input : pairing.files()) {
      if (Files.exists(folder) && Files.isSameFile(folder, input)) {
        throw new IllegalArgumentException(
            folder + " holds a problem of the study; choose another folder with --out");
      }
    }
  }

  private void index(List<String> fields, long position, boolean redoFailed) {
    Slot slot = slots.get(fields.subList(1, 3));
    if (slot == null) {
      return;
    }
    if (fields.get(0).equals(PAIRING)) {
      slot.reset(fields.get(3));
      return;
    }
    if (!slot.runKind().startsWith(fields.get(0))) {
      return;
    }
    slot.hasRuns = true;
    long run = Long.parseLong(fields.get(3)) - study.firstSeed();
    boolean failed = !fields.get(fields.size() - 1).isEmpty();
    if (run >= 0 && run < study.runs() && !(failed && redoFailed)) {
      slot.positions[(int) run] = position;
    }
  }

  private void declarePairings(Path folder, boolean redoChanged) throws IOException {
    Map<List<String>, String> changed = new LinkedHashMap<>();
    slots.forEach(
        (labels, slot) -> {
          String wanted = fingerprints.of(study.pairing(labels.get(0), labels.get(1)));
          if (wanted.equals(slot.fingerprint)) {
            return;
          }
          if (slot.hasRuns && Fingerprints.sameStudy(slot.fingerprint, wanted)) {
            otherReleases.add(Fingerprints.release(slot.fingerprint));
          } else {
            changed.put(labels, wanted);
            if (slot.hasRuns && !slot.fingerprint.isEmpty() && !redoChanged) {
              throw new IllegalArgumentException(
                  ("%s holds runs of %s on %s from a different study: %s. Choose another folder, or"
                          + " replace them with --redo changed")
                      .formatted(
                          folder,
                          labels.get(0),
                          labels.get(1),
                          Fingerprints.difference(slot.fingerprint, wanted)));
            }
          }
        });
    for (Map.Entry<List<String>, String> change : changed.entrySet()) {
      List<String> labels = change.getKey();
      journal.append(List.of(PAIRING, labels.get(0), labels.get(1), change.getValue()));
      slot(labels.get(0), labels.get(1)).reset(change.getValue());
    }
  }

  /** Says so if another release made some of the runs that were kept. */
  Optional<String> releaseNote() {
    return otherReleases.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Some of the stored runs were made by %s, and this is Ateles %s; --redo selected makes them again."
                .formatted(String.join(" and ", otherReleases), Fingerprints.version()));
  }

  private Slot slot(String algorithm, String problem) {
    return Objects.requireNonNull(slots.get(List.of(algorithm, problem)));
  }

  synchronized boolean has(String algorithm, String problem, int run) {
    return slot(algorithm, problem).positions[run] > 0;
  }

  synchronized int size() {
    return (int)
        slots.values().stream()
            .flatMapToLong(slot -> Arrays.stream(slot.positions))
            .filter(position -> position > 0)
            .count();
  }

  synchronized void add(String algorithm, String problem, int run, List<String> outcome)
      throws IOException {
    fingerprints.requireUnchanged(study.pairing(algorithm, problem));
    Slot slot = slot(algorithm, problem);
    List<String> fields =
        new ArrayList<>(
            List.of(slot.runKind(), algorithm, problem, Long.toString(study.firstSeed() + run)));
    fields.addAll(outcome);
    slot.positions[run] = journal.append(fields);
  }

  synchronized Outcome get(String algorithm, String problem, int run) {
    try {
      List<String> fields = journal.read(slot(algorithm, problem).positions[run]);
      return Outcome.ofFields(fields.subList(KEY_FIELDS, fields.size()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    journal.close();
  }
}
