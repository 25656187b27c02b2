package io.ateles.table;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.io.ByteOrderMark;
import org.jspecify.annotations.Nullable;

/** Tells encodings apart. It gives no answer rather than a doubtful one. */
final class Encodings {
  static final Charset JAPANESE = Charset.forName("windows-31j");
  static final Charset WESTERN = Charset.forName("windows-1252");

  private static final Charset CHINESE = Charset.forName("GBK");
  private static final char INVALID = '\uffff';

  /** Two full-width characters, or three half-width katakana, in a row. */
  private static final Pattern JAPANESE_WORD =
      Pattern.compile("[\\u3000-\\u9fff\\uff01-\\uff5e]{2}|[\\uff66-\\uff9f]{3}");

  private static final Pattern TWO_HIGH_BYTES = Pattern.compile("[^\\x00-\\x7f]{2}");

  /** What other code pages look like when read as Western: runs of accents, symbols in words. */
  private static final Pattern NOT_WESTERN =
      Pattern.compile(
          "[\\uffffƒ†‡ˆ‰˜¤¦¨¬¯¸]|[^\\x00-\\x7f\\u00a0]{4}|[£¥³¹¼¾±¶]\\p{L}{2}|\\p{L}[¿¡¹]|”\\p{L}|ŒŽ");

  private Encodings() {}

  /** An encoding that the first bytes give away, and the length of its byte-order mark. */
  record Marked(Charset charset, int length) {}

  static @Nullable Marked marked(byte[] head) {
    ByteOrderMark[] marks = {
      ByteOrderMark.UTF_32LE,
      ByteOrderMark.UTF_32BE,
      ByteOrderMark.UTF_8,
      ByteOrderMark.UTF_16LE,
      ByteOrderMark.UTF_16BE
    };
    for (ByteOrderMark mark : marks) {
      if (latin(head).startsWith(latin(mark.getBytes()))) {
        return new Marked(Charset.forName(mark.getCharsetName()), mark.length());
      }
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most > head.length / 8 && Math.min(zeros[0], zeros[1]) <= most / 4) {
      return new Marked(
          most == zeros[1] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 0);
    }
    return null;
  }

  static void refuseBinary(Source source, byte[] head) {
    String start = latin(head);
    if (start.startsWith("PK\3\4") || start.startsWith("\u00d0\u00cf\21\u00e0")) {
      throw source.error("this is a workbook or a zip archive, not text; save the sheet as CSV");
    }
    long controls = start.chars().filter(c -> c < '\t').count();
    if (start.startsWith("%PDF-")
        || (controls > 8
            && marked(head) == null
            && start.chars().anyMatch(c -> c > 0 && c < '\t'))) {
      throw source.error("this is not a text file");
    }
  }

  /**
   * Guesses from a sample that starts with a byte outside ASCII.
   *
   * @param whole whether the sample reaches the end of the file, so that no character is cut
   */
  static @Nullable Charset guess(byte[] sample, boolean whole) {
    String utf8 = decode(sample, StandardCharsets.UTF_8, whole);
    long invalid = utf8.chars().filter(c -> c == INVALID).count();
    // UTF-8 with a few stray bytes is still UTF-8; decoding will name their line.
    if (3 * invalid <= utf8.chars().filter(c -> c > 0x7f).count()) {
      return StandardCharsets.UTF_8;
    }
    String western = decode(sample, WESTERN, whole);
    boolean plausible = !NOT_WESTERN.matcher(western).find();
    String japanese = decode(sample, JAPANESE, whole);
    boolean pairsUp = decode(sample, CHINESE, whole).indexOf(INVALID) < 0;
    boolean hasWord =
        JAPANESE_WORD.matcher(japanese).find() && TWO_HIGH_BYTES.matcher(western).find();
    if (isEverydayJapanese(japanese, pairsUp) && (hasWord || !plausible)) {
      return JAPANESE;
    }
    return plausible ? WESTERN : null;
  }

  /**
   * Other code pages often decode as Shift_JIS too, but into its rare, second-level kanji and the
   * half-width katakana: Cyrillic into their later half, Chinese and Korean into pairs of them.
   */
  private static boolean isEverydayJapanese(String text, boolean pairsUp) {
    int[] wide = text.chars().filter(c -> c > 0x7f).toArray();
    long halfWidth = IntStream.of(wide).filter(c -> c >= 'ｦ' && c <= 'ﾟ').count();
    long rare = IntStream.of(wide).filter(Encodings::isRare).count();
    long common = wide.length - halfWidth - rare;
    return text.indexOf(INVALID) < 0
        && rare <= 2 * common
        && (common > 0 || (!pairsUp && IntStream.of(wide).anyMatch(c -> c <= 'ｿ')));
  }

  private static boolean isRare(int character) {
    byte[] code = Character.toString(character).getBytes(JAPANESE);
    return code.length == 2 && (code[0] & 0xff) > 0x98;
  }

  private static String decode(byte[] sample, Charset charset, boolean whole) {
    CharBuffer text = CharBuffer.allocate(sample.length);
    charset
        .newDecoder()
        .onMalformedInput(CodingErrorAction.REPLACE)
        .onUnmappableCharacter(CodingErrorAction.REPLACE)
        .replaceWith(String.valueOf(INVALID))
        .decode(ByteBuffer.wrap(sample), text, whole);
    return text.flip().toString();
  }

  private static String latin(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }
}
