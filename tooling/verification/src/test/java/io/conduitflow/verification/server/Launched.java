package io.conduitflow.verification.server;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.testsupport.Client;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code conduit serve} in a process of its own, started by an installation's launcher. */
public final class Launched implements AutoCloseable {
    private static final int LIFE_MINUTES = 10;

    private final Process process;
    private final String address;

    public Launched(Path home, Map<String, String> environment) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(home.resolve("bin/conduit").toString(), "serve", "--port", "0")
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().keySet().removeIf(name -> name.startsWith("CONDUIT_"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().putAll(environment);
        process = builder.start();
        CompletableFuture.delayedExecutor(LIFE_MINUTES, TimeUnit.MINUTES).execute(process::destroyForcibly);
        String line = String.valueOf(process.inputReader(StandardCharsets.UTF_8).readLine());
        Matcher found = Pattern.compile("http://127\\.0\\.0\\.1:\\d+/").matcher(line);
        boolean serves = found.find();
        if (!serves) {
            close();
        }
        assertTrue(serves, line);
        address = found.group();
    }

    /** Asserts that an installation serves the page and answers the README's question. */
    public static void assertServes(Path home, Map<String, String> environment)
            throws IOException, InterruptedException {
        try (Launched server = new Launched(home, environment)) {
            server.client().get("").is(200, "<title>Conduit");
            server.client().post("page/answer/size", Client.MAIN_JOB).is(200, "[\"Diameter\", \"503.0 mm\"]");
        }
    }

    public Client client() {
        return new Client(address);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
