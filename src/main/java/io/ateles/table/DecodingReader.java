package io.ateles.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decodes in one pass. All encodings that can be detected without a mark agree on ASCII, so the
 * choice waits for the first other byte, however late it comes, and is made on what follows it.
 */
final class DecodingReader extends Reader {
  static final long MAX_CHARACTERS = 16L << 30;

  private static final int HEAD = 512;
  private static final int SAMPLE = 1 << 18;
  private static final char UNDECODABLE = '\uffff';

  private final Source source;
  private final byte[] bytes = new byte[1 << 14];
  private InputStream in;
  private @Nullable Reader decoder;
  private Charset charset = StandardCharsets.US_ASCII;
  private long characters;
  private long line = 1;
  private char previous;

  DecodingReader(Source source, InputStream stream) throws IOException {
    this.source = source;
    in = stream;
    byte[] head = in.readNBytes(HEAD);
    Encodings.refuseBinary(source, head);
    Encodings.Marked marked = Encodings.marked(head);
    int skipped = marked == null ? 0 : marked.length();
    unread(head, skipped, head.length);
    Charset given = source.options().encoding();
    if (marked != null && (skipped > 0 || given == null || given.equals(StandardCharsets.UTF_16))) {
      decodeAs(marked.charset());
    } else if (given != null) {
      decodeAs(given);
    }
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int count =
        decoder == null ? readAscii(into, offset, length) : decoder.read(into, offset, length);
    for (int i = offset; i < offset + count; i++) {
      char c = into[i];
      if (c == '\r' || (c == '\n' && previous != '\r')) {
        line++;
      } else if (c == UNDECODABLE) {
        throw source.error(
            line,
            "a character here is not valid %s; correct it, or name the encoding, as in %s"
                .formatted(charset, source.options().hint("encoding", "windows-1252")));
      }
      previous = c;
    }
    characters += count;
    if (characters > MAX_CHARACTERS) {
      throw source.error("the file is longer than the limit of " + MAX_CHARACTERS + " characters");
    }
    return count;
  }

  private int readAscii(char[] into, int offset, int length) throws IOException {
    int count = in.read(bytes, 0, Math.min(length, bytes.length));
    for (int i = 0; i < count; i++) {
      if (bytes[i] < 0) {
        unread(bytes, i, count);
        return i > 0 ? i : detect().read(into, offset, length);
      }
      into[offset + i] = (char) bytes[i];
    }
    return count;
  }

  private Reader detect() throws IOException {
    byte[] sample = in.readNBytes(SAMPLE);
    unread(sample, 0, sample.length);
    Charset guess = Encodings.guess(sample, sample.length < SAMPLE);
    if (guess == null) {
      throw source.error(
          line,
          "the text is not UTF-8, and its encoding cannot be told; save it as UTF-8, or name the"
              + " encoding, as in "
              + source.options().hint("encoding", "windows-1251"));
    }
    return decodeAs(guess);
  }

  private Reader decodeAs(Charset chosen) {
    charset = chosen;
    decoder =
        new InputStreamReader(
            in,
            chosen
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(UNDECODABLE)));
    return decoder;
  }

  private void unread(byte[] read, int from, int to) {
    in = new SequenceInputStream(new ByteArrayInputStream(Arrays.copyOfRange(read, from, to)), in);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
