package io.conduitflow.web;

import com.sun.net.httpserver.HttpServer;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.web.http.Clients;
import io.conduitflow.web.http.Gate;
import io.conduitflow.web.route.Routes;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;

/** The running server. It listens on the loopback address only. */
public final class PageServer implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int BACKLOG = 256;

    private final HttpServer server;
    private final Clients clients;

    private PageServer(HttpServer server, Clients clients) {
        this.server = server;
        this.clients = clients;
    }

    /**
     * Starts to serve.
     *
     * @param port 0 for any free one
     * @param program the name and version that notes state
     */
    public static PageServer start(int port, Plugins plugins, String program) throws IOException {
        return start(port, plugins, program, PATIENCE);
    }

    /** Does the same with another limit on the time of a calculation, and of a client's sending or receiving. */
    public static PageServer start(int port, Plugins plugins, String program, Duration patience) throws IOException {
        // The JDK sends headers and body apart, and Nagle's algorithm would hold the body back for 40 ms.
        System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        HttpServer server = HttpServer.create(new InetSocketAddress(loopback, port), BACKLOG);
        Clients clients = new Clients(patience);
        server.setExecutor(clients);
        server.createContext("/", new Gate(Routes.all(Vocabulary.of(plugins), program), clients, patience));
        server.start();
        return new PageServer(server, clients);
    }

    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    }

    @Override
    public void close() {
        server.stop(0);
        clients.close();
    }
}
