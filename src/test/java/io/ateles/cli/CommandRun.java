package io.ateles.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;

/** One run of a command inside the test's JVM. */
record CommandRun(int status, String out, String err) {
  static CommandRun of(Class<?> command, Object... args) {
    List<String> words = new ArrayList<>(List.of(command.getAnnotation(Command.class).name()));
    for (Object arg : args) {
      words.add(arg.toString());
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.commandLine(command)
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true))
            .execute(words.toArray(String[]::new));
    return new CommandRun(status, out.toString(), err.toString());
  }
}
