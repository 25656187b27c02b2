package io.ateles.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Keeps a message readable whatever the input that it quotes. Internal. */
public final class Messages {
  private static final int LONGEST_WORD = 250;
  private static final int LONGEST_MESSAGE = 900;
  private static final String GAP = "...";
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\s]]");

  private Messages() {}

  /** Cuts the middle out of very long words, then of the whole, so that place and fix remain. */
  public static String fit(String message) {
    String shorter =
        WORD.matcher(message)
            .replaceAll(
                word ->
                    Matcher.quoteReplacement(
                        StringUtils.abbreviateMiddle(word.group(), GAP, LONGEST_WORD)));
    return CONTROL
        .matcher(StringUtils.abbreviateMiddle(shorter, GAP, LONGEST_MESSAGE))
        .replaceAll("?");
  }

  /** A refusal with a message that fits, to be thrown. */
  public static IllegalArgumentException refusal(String message) {
    return new IllegalArgumentException(fit(message));
  }
}
