package dev.turnpoint.system.compatibility;

import dev.turnpoint.app.internal.command.TurnpointCommand;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Reads the commands, flags and arguments from the parser. An argument is named by position. */
final class CommandProbe {
  private CommandProbe() {}

  static Surface commands() {
    Surface surface = new Surface();
    describe("turnpoint", TurnpointCommand.parserFor().getCommandSpec(), surface);
    return surface;
  }

  private static void describe(String name, CommandSpec command, Surface surface) {
    surface.add(name, List.of());
    for (OptionSpec option : command.options()) {
      for (String flag : option.names()) {
        surface.add(name + " " + flag, words(option));
      }
    }
    for (PositionalParamSpec argument : command.positionalParameters()) {
      surface.add(name + " <" + argument.index().min() + ">", words(argument));
    }
    int choices = 0;
    for (ArgGroupSpec group : command.argGroups()) {
      if (group.exclusive() && group.multiplicity().min() > 0) {
        choices++;
        surface.add(name + " (choice-" + choices + ")", List.of(Surface.REQUIRED));
      }
    }
    command
        .subcommands()
        .forEach((word, child) -> describe(name + " " + word, child.getCommandSpec(), surface));
  }

  private static List<String> words(ArgSpec argument) {
    // Among alternatives, it is the choice that is required.
    boolean alternative = argument.group() != null && argument.group().exclusive();
    List<String> words = new ArrayList<>();
    words.add(argument.required() && !alternative ? Surface.REQUIRED : Surface.OPTIONAL);
    words.add(Breaches.ARITY + argument.arity());
    if (argument.isMultiValue()) {
      words.add("repeatable");
    }
    if (!argument.splitRegex().isEmpty()) {
      words.add("split=" + argument.splitRegex());
    }
    if (argument.completionCandidates() != null) {
      argument
          .completionCandidates()
          .forEach(value -> words.add("value=" + value.toLowerCase(Locale.ROOT)));
    }
    return words;
  }
}
