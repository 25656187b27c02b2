package io.ateles.bench;

import io.ateles.bench.FuzzSamples.Sample;
import io.ateles.core.InfeasibleException;
import io.ateles.core.Rng;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.moeaframework.core.spi.ProviderLookupException;

/**
 * Feeds damaged copies of the examples to every parser. Each must give a result or a clear refusal
 * within the heap and the time allowed. Arguments: a seed, the inputs for each parser, and
 * optionally the parsers to try. Faulty inputs are kept under {@code target/fuzz}.
 */
public final class ParserFuzz {
  private static final int CPU_SECONDS = 5;
  private static final int WALL_SECONDS = 60;
  private static final int LONGEST_MESSAGE = 1000;
  private static final Pattern FOREIGN_TEXT =
      Pattern.compile(
          "For input string|could not be parsed|No enum constant|out of bounds for|\\w(Exception|Error)\\b|: null$");

  private ParserFuzz() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    long seed = args.length > 0 ? Long.parseLong(args[0]) : 1;
    int count = args.length > 1 ? Integer.parseInt(args[1]) : 1000;
    List<String> only = Arrays.stream(args).skip(2).toList();
    Path folder = Path.of("target", "fuzz", "seed-" + seed);
    int faults = 0;
    for (Map.Entry<String, List<Sample>> parser : FuzzSamples.in(folder).entrySet()) {
      if (only.isEmpty() || only.contains(parser.getKey())) {
        faults += fuzz(parser.getKey(), parser.getValue(), seed, count, folder);
      }
    }
    System.exit(faults == 0 ? 0 : 1);
  }

  private static int fuzz(String parser, List<Sample> samples, long seed, int count, Path folder)
      throws IOException, InterruptedException {
    Mutations mutations = new Mutations(new Rng(31 * seed + parser.hashCode()));
    int results = 0;
    int refusals = 0;
    int faults = 0;
    for (int input = 0; input < count; input++) {
      Sample sample = mutations.pick(samples);
      byte[] damaged = sample.damage().apply(mutations, sample.valid());
      Files.write(sample.file(), damaged);
      Throwable thrown = read(sample).orElse(null);
      Files.write(sample.file(), sample.valid());
      if (thrown == null) {
        results++;
      } else if (isClear(thrown)) {
        refusals++;
      } else {
        faults++;
        Path kept =
            folder.resolve("fault-" + parser + "-" + input + "-" + sample.file().getFileName());
        Files.write(kept, damaged);
        System.out.println("  " + kept + ": " + describe(thrown));
        if (thrown instanceof TimeoutException) {
          break; // Its thread cannot be stopped, and would disturb the next inputs.
        }
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%-18s %6d results %6d refusals %4d faults%n",
        parser,
        results,
        refusals,
        faults);
    return faults;
  }

  /** What the reader threw. The cap is on processor time, so that a busy machine is no fault. */
  private static Optional<Throwable> read(Sample sample) throws InterruptedException {
    AtomicReference<Throwable> thrown = new AtomicReference<>();
    Thread thread =
        new Thread(
            () -> {
              try {
                sample.reader().read(sample.file());
              } catch (Exception | Error e) {
                thrown.set(e);
              }
            });
    thread.start();
    for (int waits = 0; thread.isAlive(); waits++) {
      if (waits > 10 * WALL_SECONDS
          || ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId())
              > CPU_SECONDS * 1e9) {
        Throwable late = new TimeoutException("still reading");
        late.setStackTrace(thread.getStackTrace());
        return Optional.of(late);
      }
      thread.join(100);
    }
    return Optional.ofNullable(thrown.get());
  }

  /** A refusal that we threw, in our own words and short enough to read. */
  private static boolean isClear(Throwable thrown) {
    Throwable refusal = thrown instanceof ProviderLookupException ? thrown.getCause() : thrown;
    String message = thrown.getMessage();
    return refusal != null
        && (refusal.getClass() == IllegalArgumentException.class
            || refusal instanceof InfeasibleException)
        && refusal.getStackTrace()[0].getClassName().startsWith("io.ateles.")
        && StringUtils.isNotBlank(message)
        && message.length() <= LONGEST_MESSAGE
        && !FOREIGN_TEXT.matcher(message).find();
  }

  private static String describe(Throwable thrown) {
    return StringUtils.abbreviateMiddle(thrown.toString(), " ... ", 300)
            .replaceAll("\\p{Cntrl}", "?")
        + Arrays.stream(ExceptionUtils.getRootCause(thrown).getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("io.ateles."))
            .limit(3)
            .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
            .collect(Collectors.joining(", ", " (", ")"));
  }
}
