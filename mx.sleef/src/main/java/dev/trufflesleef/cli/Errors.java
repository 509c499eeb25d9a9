package dev.trufflesleef.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what a user can mend into a line or two. Anything else is a fault of ours and keeps its stack trace. */
final class Errors {
    private Errors() {}

    static int reportUsage(ParameterException error, String[] args) {
        CommandLine command = error.getCommandLine();
        if (args.length == 0) {
            command.usage(command.getErr());
            return ExitCode.USAGE;
        }
        String name = command.getCommandSpec().qualifiedName();
        command.getErr().println(name + ": " + usageMessage(error));
        command.getErr().println("Try '" + name + " --help'.");
        return ExitCode.USAGE;
    }

    private static String usageMessage(ParameterException error) {
        if (error instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().getFirst();
            Set<String> commands = error.getCommandLine().getSubcommands().keySet();
            if (unmatched.isUnknownOption()) {
                Set<String> options =
                        error.getCommandLine().getCommandSpec().optionsMap().keySet();
                return Suggestions.unknown("option", word.split("=")[0], options);
            }
            if (!commands.isEmpty()) {
                return Guest.ofFile(word).isPresent()
                        ? "unknown command '" + word + "'; did you mean 'run " + word + "'?"
                        : Suggestions.unknown("command", word, commands);
            }
        }
        return error.getMessage();
    }

    static int reportFailure(Exception failure, CommandLine command, ParseResult parsed) throws Exception {
        Exception cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        String message =
                switch (cause) {
                    case NoSuchFileException e -> e.getFile() + ": no such file or folder";
                    case AccessDeniedException e -> e.getFile() + ": permission denied";
                    case FileAlreadyExistsException e -> e.getFile() + ": a file is in the way";
                    case IOException e -> e.getMessage();
                    case CommandFailure e -> e.getMessage();
                    default -> throw failure;
                };
        command.getErr().println(command.getCommandSpec().qualifiedName() + ": " + message);
        return ExitCode.SOFTWARE;
    }
}
