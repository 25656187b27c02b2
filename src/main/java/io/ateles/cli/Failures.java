package io.ateles.cli;

import io.ateles.core.InfeasibleException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.moeaframework.core.spi.ProviderLookupException;
import org.moeaframework.core.spi.ProviderNotFoundException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Turns a failure into a message and an exit status. Bad input is an {@link
 * IllegalArgumentException} or an I/O error; anything else is our fault, and keeps its stack trace.
 */
final class Failures {
  private Failures() {}

  static int run(ParseResult parsed) {
    try {
      return new CommandLine.RunLast().execute(parsed);
    } catch (OutOfMemoryError e) {
      PrintWriter err = parsed.commandSpec().commandLine().getErr();
      err.println("Error: this input needs more memory; start Java with more, as in java -Xmx4g");
      return ExitStatus.BAD_INPUT;
    }
  }

  static int usage(ParameterException failure, String[] args) {
    CommandLine command = failure.getCommandLine();
    PrintWriter err = command.getErr();
    if (args.length == 0) {
      command.usage(err);
      return ExitStatus.BAD_INPUT;
    }
    err.println("Error: " + String.valueOf(failure.getMessage()).replaceFirst("^Error: ", ""));
    UnmatchedArgumentException.printSuggestions(failure, err);
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitStatus.BAD_INPUT;
  }

  static int report(Exception failure, CommandLine command, ParseResult parsed) {
    PrintWriter err = command.getErr();
    InfeasibleException infeasible =
        ExceptionUtils.throwableOfType(failure, InfeasibleException.class);
    if (infeasible != null) {
      err.println("Infeasible: " + infeasible.getMessage());
      return ExitStatus.INFEASIBLE;
    }
    if (failure instanceof IllegalArgumentException
        || failure instanceof ProviderLookupException
        || failure instanceof ProviderNotFoundException
        || failure instanceof IOException
        || failure instanceof UncheckedIOException) {
      err.println("Error: " + explain(failure));
      return ExitStatus.BAD_INPUT;
    }
    err.println("This is a fault in Ateles, not in your input:");
    failure.printStackTrace(err);
    return ExitStatus.FAULT;
  }

  private static String explain(Throwable failure) {
    Throwable cause = failure.getCause();
    if (failure instanceof UncheckedIOException
        && cause != null
        && cause.toString().equals(failure.getMessage())) {
      return explain(cause);
    }
    if (failure instanceof ProviderNotFoundException) {
      return failure.getMessage()
          + (cause == null
              ? "; the command 'list' shows our names"
              : ": " + ExceptionUtils.getRootCause(failure).getMessage());
    }
    if (failure instanceof NoSuchFileException) {
      return failure.getMessage() + ": no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return failure.getMessage() + ": permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return failure.getMessage() + ": a file of that name is in the way";
    }
    return String.valueOf(failure.getMessage());
  }
}
