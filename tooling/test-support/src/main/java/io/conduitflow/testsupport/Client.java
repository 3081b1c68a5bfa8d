package io.conduitflow.testsupport;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;

/** Talks to one server on the loopback address. No exchange waits for more than a minute. */
public final class Client {
    public static final String MAIN_JOB =
            "{\"shape\": \"circular\", \"flow\": \"400L/s\", \"gradient\": \"0.9%\", \"roughness\": \"0.75mm\"}";

    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final URI address;

    /** A reply. */
    @SuppressWarnings("ArrayRecordComponent") // Replies are never compared as a whole.
    public record Got(int status, HttpHeaders headers, byte[] bytes) {
        public String text() {
            return new String(bytes, StandardCharsets.UTF_8);
        }

        public String header(String name) {
            return headers.firstValue(name).orElse("");
        }

        /** Asserts the status, and that the body holds some texts. */
        public Got is(int expected, String... parts) {
            assertEquals(expected, status, this::text);
            for (String part : parts) {
                assertTrue(text().contains(part), () -> "no " + part + " in:\n" + text());
            }
            return this;
        }
    }

    public Client(String address) {
        this.address = URI.create(address);
        assertEquals("127.0.0.1", this.address.getHost());
    }

    public static String json(Map<String, String> texts) {
        return texts.entrySet().stream()
                .map(text -> quoted(text.getKey()) + ": " + quoted(text.getValue()))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            switch (character) {
                case '"', '\\' -> quoted.append('\\').append(character);
                case '\n' -> quoted.append("\\n");
                case '\t' -> quoted.append("\\t");
                default -> quoted.append(character < ' ' ? "\\u%04x".formatted((int) character) : character);
            }
        }
        return quoted.append('"').toString();
    }

    public int port() {
        return address.getPort();
    }

    public Got get(String path) throws IOException, InterruptedException {
        return send(to(path).GET());
    }

    public Got post(String path, String body) throws IOException, InterruptedException {
        return post(path, body.getBytes(StandardCharsets.UTF_8));
    }

    public Got post(String path, byte[] body) throws IOException, InterruptedException {
        return send(to(path).POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    /** Opens a connection and sends some text, which may be only the start of a request. */
    public Socket begin(String text) throws IOException {
        Socket socket = new Socket(address.getHost(), port());
        socket.setSoTimeout((int) PATIENCE.toMillis());
        socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    /** Sends a request just as it is written, and returns the whole reply. */
    public String raw(String request) throws IOException {
        try (Socket socket = begin(request)) {
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(URI.create(address + path)).timeout(PATIENCE);
    }

    private Got send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<byte[]> response = http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        return new Got(response.statusCode(), response.headers(), response.body());
    }
}
