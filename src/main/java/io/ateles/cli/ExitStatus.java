package io.ateles.cli;

/** What every command returns to the shell. */
final class ExitStatus {
  static final int DONE = 0;
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;

  private ExitStatus() {}
}
