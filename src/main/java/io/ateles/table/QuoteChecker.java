package io.ateles.table;

import java.io.IOException;
import java.io.Reader;

/**
 * Stands before the CSV parser. It drops spaces before a field, so that {@code a, "b,c"} has two
 * fields, and refuses a stray quote, which would otherwise swallow the following rows in silence.
 */
final class QuoteChecker extends Reader {
  static final int MAX_ROW_LENGTH = 1 << 20;

  private enum State {
    FIELD_START,
    PLAIN,
    QUOTED,
    AFTER_QUOTE
  }

  private final Source source;
  private final Reader in;
  private final char delimiter;
  private State state = State.FIELD_START;
  private long line = 1;
  private long quoteLine;
  private int rowLength;
  private char previous;

  QuoteChecker(Source source, Reader in, char delimiter) {
    this.source = source;
    this.in = in;
    this.delimiter = delimiter;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int end = offset;
    while (end == offset && length > 0) {
      int count = in.read(buffer, offset, length);
      if (count < 0) {
        if (state == State.QUOTED) {
          throw unclosed();
        }
        return -1;
      }
      for (int i = offset; i < offset + count; i++) {
        if (keep(buffer[i])) {
          buffer[end++] = buffer[i];
        }
      }
    }
    return end - offset;
  }

  private boolean keep(char c) {
    if (++rowLength > MAX_ROW_LENGTH) {
      throw state == State.QUOTED
          ? unclosed()
          : source.error(
              line, "the row is longer than the limit of " + MAX_ROW_LENGTH + " characters");
    }
    char before = previous;
    previous = c;
    if (c == '\n' || c == '\r') {
      line += c == '\n' && before == '\r' ? 0 : 1;
      if (state != State.QUOTED) {
        state = State.FIELD_START;
        rowLength = 0;
      }
    } else if (state == State.QUOTED) {
      state = c == '"' ? State.AFTER_QUOTE : state;
    } else if (c == ' ' && state == State.FIELD_START) {
      return false;
    } else if (c == delimiter) {
      state = State.FIELD_START;
    } else if (state != State.PLAIN) {
      startOrResume(c);
    }
    return true;
  }

  private void startOrResume(char c) {
    if (state == State.FIELD_START) {
      quoteLine = line;
    } else if (c != '"' && c != ' ' && quoteLine != line) {
      throw unclosed();
    }
    state = c == '"' ? State.QUOTED : State.PLAIN;
  }

  private IllegalArgumentException unclosed() {
    return source.error(
        quoteLine, "a cell opens with a quote (\") that is not closed; close or remove it");
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
