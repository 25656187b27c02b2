package io.ateles.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.ateles.core.Rng;
import io.ateles.testing.SavedForm;
import io.ateles.testing.Typos;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Harsher damage than {@link Typos}: extreme numbers, deep nesting, long tokens and lost lines. */
final class Mutations {
  private static final int MAX_GROWTH = 2_000_000;
  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");
  private static final Pattern WORD = Pattern.compile("\\w+");
  private static final Pattern MARK = Pattern.compile("\\W");
  private static final Pattern LINE = Pattern.compile("(?m)^.*\n?");
  private static final List<String> NUMBERS =
      List.of(
          ("0 1 2 -1 -0 0.5 255 4000 46341 65536 999999 1000000 100000000 2147483647 2147483648"
                  + " -2147483648 9223372036854775807 99999999999999999999 1e18 1e99 1e308 -1e308"
                  + " 1e999 1e-320 1e999999999 1e-999999999 1e99999999999 NaN Infinity 0x10")
              .split(" "));
  private static final List<String> BRACKETS = List.of("()", "[]", "{}", "\"\"", "- ");
  private static final List<Integer> REPEATS = List.of(2, 30, 1000, 20_000, 500_000);

  private final Rng random;

  Mutations(Rng random) {
    this.random = random;
  }

  byte[] apply(byte[] valid) {
    if (random.chance(0.005)) {
      return inflate(valid);
    }
    String text = new String(valid, ISO_8859_1);
    do {
      text = mutate(text);
    } while (random.chance(0.3));
    return text.getBytes(ISO_8859_1);
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** A small gzip file that unpacks to as much as 100 MB, with filler after one of its lines. */
  private byte[] inflate(byte[] valid) {
    int at = find(new String(valid, ISO_8859_1) + "\n", LINE).start();
    String filler = pick(List.of("\n", " ", "x", "1 ", "#\n", "\u20ac"));
    byte[] block =
        SavedForm.gzip(filler.repeat(1_000_000 / filler.getBytes(UTF_8).length).getBytes(UTF_8));
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    members.writeBytes(SavedForm.gzip(Arrays.copyOf(valid, at)));
    for (int megabytes = pick(List.of(7, 15, 60, 100)); megabytes > 0; megabytes--) {
      members.writeBytes(block);
    }
    members.writeBytes(SavedForm.gzip(Arrays.copyOfRange(valid, at, valid.length)));
    return members.toByteArray();
  }

  private String mutate(String text) {
    return switch (random.nextInt(14)) {
      case 0, 1 ->
          new String(
              Typos.damage(text.getBytes(ISO_8859_1), random.nextInt(Integer.MAX_VALUE)),
              ISO_8859_1);
      case 2, 3, 4 -> replace(text, NUMBER, number -> pick(NUMBERS));
      case 5 -> text.substring(0, random.nextInt(text.length() + 1));
      case 6 -> replace(text, LINE, line -> random.chance(0.5) ? "" : repeat(line));
      case 7 -> replace(text, LINE, line -> find(text, LINE).group());
      case 8 -> replace(text, WORD, word -> random.chance(0.3) ? "" : find(text, WORD).group());
      case 9 -> replace(text, random.chance(0.6) ? WORD : MARK, this::repeat);
      case 10 -> replace(text, WORD, this::nest);
      case 11 -> replace(text, WORD, word -> repeat(word + find(text + " ", MARK).group()) + word);
      case 12 -> replaceEverywhere(text);
      default -> overwriteByte(text);
    };
  }

  private String replace(String text, Pattern part, UnaryOperator<String> change) {
    if (!part.matcher(text).find()) {
      return text;
    }
    MatchResult match = find(text, part);
    return text.substring(0, match.start())
        + change.apply(match.group())
        + text.substring(match.end());
  }

  /** Favours the first few matches, where files declare their sizes. */
  private MatchResult find(String text, Pattern part) {
    return pick(part.matcher(text).results().limit(random.chance(0.3) ? 5 : 20_000).toList());
  }

  private String replaceEverywhere(String text) {
    if (!NUMBER.matcher(text).find()) {
      return text;
    }
    String number = find(text, NUMBER).group();
    String extreme = pick(NUMBERS);
    boolean all = random.chance(0.3);
    return NUMBER.matcher(text).replaceAll(m -> all || m.group().equals(number) ? extreme : "$0");
  }

  private String repeat(String part) {
    return part.repeat(Math.min(pick(REPEATS), 1 + MAX_GROWTH / (1 + part.length())));
  }

  private String nest(String word) {
    String pair = pick(BRACKETS);
    int depth = pick(REPEATS);
    return pair.substring(0, 1).repeat(depth) + word + pair.substring(1).repeat(depth);
  }

  /** Keeps the length, so that a binary file stays aligned. */
  private String overwriteByte(String text) {
    if (text.isEmpty()) {
      return text;
    }
    char[] bytes = text.toCharArray();
    int reach = random.chance(0.5) ? Math.min(32, bytes.length) : bytes.length;
    bytes[random.nextInt(reach)] = (char) (int) pick(List.of(0, 127, 255, random.nextInt(256)));
    return new String(bytes);
  }
}
