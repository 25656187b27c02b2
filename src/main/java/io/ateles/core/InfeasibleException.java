package io.ateles.core;

/** The input is well formed, but nothing satisfies its limits. The commands exit with status 3. */
public final class InfeasibleException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** The message says which limit is short, and by how much. */
  public InfeasibleException(String message) {
    super(message);
  }
}
