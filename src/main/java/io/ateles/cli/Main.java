package io.ateles.cli;

import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The entry point of the runnable jar. */
@Command(
    name = "ateles",
    description = "Constrained optimization for the MOEA Framework, and planners for CSV files.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    showDefaultValues = true,
    sortOptions = false,
    usageHelpWidth = 100,
    subcommands = {
      ListCommand.class,
      SolveCommand.class,
      CompareCommand.class,
      VendingCommand.class,
      InventoryCommand.class,
      FlowshopCommand.class,
      SlottingCommand.class,
      WallCommand.class,
      DigraphCommand.class,
      FitCommand.class,
      OverlayCommand.class,
      DenoiseCommand.class,
      AcaCommand.class,
      NodeCommand.class,
      GuiCommand.class
    })
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // The framework formats and compares text in the default locale.
    Locale.setDefault(Locale.ROOT);
    System.setErr(new OnceEach(System.err));
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine(Class<?>... moreCommands) {
    CommandLine commandLine = new CommandLine(new Main());
    for (Class<?> command : moreCommands) {
      if (!commandLine.getSubcommands().containsKey(command.getAnnotation(Command.class).name())) {
        commandLine.addSubcommand(command);
      }
    }
    return commandLine
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .registerConverter(Double.class, Main::finiteNumber)
        .registerConverter(double.class, Main::finiteNumber)
        .setExecutionStrategy(Failures::run)
        .setParameterExceptionHandler(Failures::usage)
        .setExecutionExceptionHandler(Failures::report);
  }

  private static double finiteNumber(String text) {
    if (text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?")
        && Double.isFinite(Double.parseDouble(text))) {
      return Double.parseDouble(text);
    }
    throw new CommandLine.TypeConversionException(
        "'" + text + "' is not a number; write it like 1250.5");
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"Ateles " + (version == null ? "(unpackaged)" : version)};
    }
  }
}
