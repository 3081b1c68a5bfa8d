package io.conduitflow.cli;

import io.conduitflow.cli.command.Command;
import io.conduitflow.cli.command.Invocation;
import io.conduitflow.cli.command.Terminal;
import io.conduitflow.cli.input.Inputs;
import io.conduitflow.cli.input.Option;
import io.conduitflow.cli.input.Options;
import io.conduitflow.cli.input.Spelling;
import io.conduitflow.cli.input.Vocabulary;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.report.Style;
import java.io.IOException;
import java.util.List;

/** One run, from arguments to exit status. Whatever goes wrong ends in one message. */
final class Session {
    private final List<String> arguments;
    private final CommandLine line;
    private final Terminal terminal;
    private final Style style;

    Session(List<String> arguments, Terminal terminal) {
        this.arguments = arguments;
        this.line = new CommandLine(arguments);
        this.terminal = terminal;
        Style language = asks(Options.LANG, "fr") ? Style.french() : Style.english();
        this.style = asks(Options.UNITS, "us") ? language.inUsUnits() : language;
    }

    private boolean asks(Option option, String choice) {
        List<String> values = line.values(option);
        return !values.isEmpty() && Spelling.canonical(values.get(0)).equals(choice);
    }

    int run() {
        try {
            return dispatch();
        } catch (InvalidInputException refusal) {
            terminal.printError("conduit: " + refusal.text().render(style) + "\n");
            return Command.REFUSED;
        } catch (IOException failure) {
            return Command.REFUSED;
        }
    }

    private int dispatch() throws IOException {
        List<String> words = line.words();
        Inputs inputs = new Inputs(new Vocabulary(Plugins.installed()), terminal.directory());
        Command command = Commands.named(words.isEmpty() ? "" : words.get(0));
        line.readInto(inputs, command);
        return command.run(new Invocation(arguments, words.subList(1, words.size()), inputs, terminal, style));
    }
}
