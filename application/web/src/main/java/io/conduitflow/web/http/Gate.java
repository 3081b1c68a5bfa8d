package io.conduitflow.web.http;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;

/** Every request passes here: it checks who asks, reads the body within its limit, and sends the route's reply. */
public final class Gate implements HttpHandler {
    private static final Map<String, String> ON_EVERY_REPLY = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob: data:; connect-src 'self';"
                    + " form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
            "X-Content-Type-Options",
            "nosniff",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            // Under no-referrer, a browser would post the page's own forms with the origin "null".
            "Referrer-Policy",
            "same-origin",
            "Cache-Control",
            "no-store");

    private static final int HTTP_PORT = 80;
    private static final int PIECE = 16_384;

    private final List<Route> routes;
    private final Clients clients;
    private final Workers questions;
    private final Workers tables;
    private final Semaphore room = Body.room();

    public Gate(List<Route> routes, Clients clients, Duration patience) {
        this.routes = routes;
        this.clients = clients;
        this.questions = Workers.forQuestions(patience);
        this.tables = Workers.forTables(patience);
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        Texts texts = new Texts();
        Content content;
        try (Body body = new Body(room)) {
            content = answer(exchange, texts, body);
        } catch (InterruptedException stopped) {
            throw new InterruptedIOException();
        } catch (RuntimeException | OutOfMemoryError thrown) {
            content = Content.failed(thrown, new Call("", texts.asMap(), new byte[0]).style());
        }
        clients.startClock();
        discard(exchange.getRequestBody());
        send(exchange, content);
        exchange.close();
    }

    private Content answer(HttpExchange exchange, Texts texts, Body body) throws IOException, InterruptedException {
        requireOwn(exchange.getRequestHeaders(), exchange.getLocalAddress().getPort());
        String path = exchange.getRequestURI().getPath();
        Route route = routes.stream()
                .filter(each -> each.matches(path))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound(path));
        Route.Input input = route.input();
        if (!input.allows(exchange.getRequestMethod())) {
            exchange.getResponseHeaders().set("Allow", input.methods());
            throw new Refusal(
                    405,
                    ServerCodes.WRONG_METHOD,
                    Text.of("{0} takes only {1}", "{0} n’accepte que {1}").with(Excerpt.of(path), input.methods()));
        }
        texts.addForm(Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""));
        byte[] bytes = body.read(exchange.getRequestBody(), input.megabytes());
        clients.stopClock();
        if (input == Route.Input.JSON || input == Route.Input.ANY) {
            String text = Texts.decode(bytes);
            if (input == Route.Input.JSON || text.stripLeading().startsWith("{")) {
                new FlatJson(text).addTo(texts);
            } else {
                texts.addForm(text);
            }
        }
        Call call = new Call(path.substring(route.path().length()), texts.asMap(), bytes);
        return switch (input) {
            case QUERY -> route.handler().apply(call);
            case JSON, ANY -> questions.run(route, call);
            case UPLOAD -> tables.run(route, call);
        };
    }

    /** Another site reaches a loopback port under its own name, by DNS rebinding, or from its own origin. */
    private static void requireOwn(Headers headers, int port) {
        List<String> hosts = headers.getOrDefault("Host", List.of());
        String host = hosts.size() == 1 ? hosts.get(0).toLowerCase(Locale.ROOT) : "";
        String withPort = port == HTTP_PORT && host.indexOf(':') < 0 ? host + ":" + port : host;
        if (!List.of("127.0.0.1:" + port, "localhost:" + port).contains(withPort)) {
            throw foreign("Host", port);
        }
        if (!headers.getOrDefault("Origin", List.of()).stream().allMatch(("http://" + host)::equals)) {
            throw foreign("Origin", port);
        }
        // Another site's image or script comes with no Origin. Its link to the page is welcome.
        String site = Objects.requireNonNullElse(headers.getFirst("Sec-Fetch-Site"), "none");
        if (!List.of("none", "same-origin").contains(site) && !"document".equals(headers.getFirst("Sec-Fetch-Dest"))) {
            throw foreign("Origin", port);
        }
    }

    private static Refusal foreign(String header, int port) {
        Text message = Text.of(
                "the request’s {0} is not this server’s own; open {1}",
                "l’en-tête {0} de la requête n’est pas celui de ce serveur ; ouvrez {1}");
        return new Refusal(403, ServerCodes.FORBIDDEN, message.with(header, "http://127.0.0.1:" + port + "/"));
    }

    /** A client that is still sending would lose the reply when the connection closed. The clock bounds this. */
    private static void discard(InputStream rest) {
        try {
            if (rest.read() >= 0) {
                rest.transferTo(OutputStream.nullOutputStream());
            }
        } catch (IOException broken) {
            // The reply says what was wrong with the body, if the client still listens.
        }
    }

    private static void send(HttpExchange exchange, Content content) throws IOException {
        ON_EVERY_REPLY.forEach(exchange.getResponseHeaders()::set);
        content.headers().forEach(exchange.getResponseHeaders()::set);
        long length = content.body().stream().mapToLong(piece -> piece.length).sum();
        boolean bare = length == 0 || exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(content.status(), bare ? -1 : length);
        for (byte[] bytes : bare ? List.<byte[]>of() : content.body()) {
            // The JDK keeps, for each connection, a buffer of twice the longest write.
            for (int start = 0; start < bytes.length; start += PIECE) {
                exchange.getResponseBody().write(bytes, start, Math.min(PIECE, bytes.length - start));
            }
        }
    }
}
