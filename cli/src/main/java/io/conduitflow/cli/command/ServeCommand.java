package io.conduitflow.cli.command;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.web.PageServer;
import java.io.IOException;
import java.net.BindException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;

/** Serves the page until it is interrupted. */
public final class ServeCommand extends Command {
    private static final String USUAL_PORT = "8417";
    private static final int LAST_PORT = 65_535;
    private static final String WEB = "io.conduitflow.web";

    public ServeCommand() {
        super(
                "serve",
                "",
                Text.of(
                        "a form in the browser, on this machine only",
                        "un formulaire dans le navigateur, sur ce poste seulement"),
                List.of("serve", "serve --port 0 --plugins my-shape.jar"));
    }

    @Override
    public boolean takes(Option option) {
        return option.equals(Options.PORT);
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        invocation.requireNoMoreOperands();
        int port = port(Objects.requireNonNullElse(invocation.word(Options.PORT), USUAL_PORT)
                .strip());
        requireWebModule();
        try (PageServer server = start(port, invocation)) {
            Text line = Text.of(
                    "Open {0} in a browser. Ctrl+C stops it.\n", "Ouvrez {0} dans un navigateur. Ctrl+C l’arrête.\n");
            invocation.terminal().print(line.with(server.address()).render(invocation.style()));
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return ANSWERED;
    }

    private static int port(String text) {
        if (!text.matches("[0-9]{1,5}") || Integer.parseInt(text) > LAST_PORT) {
            throw Options.PORT.refusal(Text.of(
                            "--port must be a whole number from 0 to 65535, not “{0}”",
                            "--port doit être un entier de 0 à 65535, et non « {0} »")
                    .with(Excerpt.of(text)));
        }
        return Integer.parseInt(text);
    }

    private static void requireWebModule() {
        ModuleLayer layer = ServeCommand.class.getModule().getLayer();
        if (layer != null && layer.findModule(WEB).isEmpty()) {
            throw new InvalidInputException(
                    "usage",
                    Text.of(
                                    "serve needs Java to be started with --add-modules {0}",
                                    "serve exige de lancer Java avec --add-modules {0}")
                            .with(WEB));
        }
    }

    private static PageServer start(int port, Invocation invocation) {
        try {
            return PageServer.start(port, invocation.request().vocabulary().plugins(), "Conduit " + Version.current());
        } catch (IOException failure) {
            Text message = failure instanceof BindException
                    ? Text.of(
                            "port {0} is in use or reserved ({1}). Choose another with --port, or any free one with --port 0",
                            "le port {0} est déjà utilisé ou réservé ({1}). Choisissez-en un autre avec --port, ou laissez --port 0 en trouver un")
                    : Text.of("cannot listen on port {0} ({1})", "impossible d’écouter sur le port {0} ({1})");
            throw Options.PORT.refusal(message.with(String.valueOf(port), String.valueOf(failure.getMessage())));
        }
    }
}
