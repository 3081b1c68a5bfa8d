package io.conduitflow.verification.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.questions.option.Options;
import io.conduitflow.testsupport.Client;
import io.conduitflow.verification.plugins.Workshop;
import io.conduitflow.web.PageServer;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The server outlives a plugin that fails or hangs, and shows its words as text. */
class ServedPluginsTest {
    private static final String RELEASE = "conduit.test.release";

    @TempDir
    static Path folder;

    private static Plugins plugins;
    private static PageServer server;
    private static Client client;

    @BeforeAll
    static void start() throws IOException {
        Workshop shop = new Workshop(folder);
        String waits = "for (int i = 0; i < 3000 && !Boolean.getBoolean(\"" + RELEASE + "\"); i++) {"
                + " try { Thread.sleep(10); } catch (InterruptedException ignored) {} } return pipe(d);";
        Map<String, String> bodies =
                Map.of("throws", "throw new IllegalStateException();", "recurs", "return round(d);", "waits", waits);
        List<Path> jars = new ArrayList<>();
        for (String id : bodies.keySet()) {
            String members = "Section round(double d) { " + bodies.get(id) + " }";
            jars.add(shop.jar(id + ".jar", shop.plain("x", Workshop.shape("X", id, members))));
        }
        String title = "public Text title() { return Text.of(\"<b id='planted'>\"); }";
        jars.add(shop.jar("marked.jar", shop.plain("x", Workshop.shape("X", "marked", title))));
        plugins = Plugins.load(jars, Options.RESERVED);
        server = PageServer.start(0, plugins, "Conduit");
        client = new Client(server.address());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static String jobFor(String shape) {
        return Client.MAIN_JOB.replace("circular", shape);
    }

    private static String startOfPost(Client to) {
        return "POST /api/size HTTP/1.1\r\nHost: 127.0.0.1:" + to.port() + "\r\n";
    }

    @Test
    void textStaysText() throws Exception {
        String job = jobFor("marked");
        for (String route : List.of("page/note/size", "page/picture/section/size", "page/picture/curves/size")) {
            Client.Got got = client.post(route + "?project=%3C/style%3E%3Cb%20id=1%3E", job)
                    .is(200, "&lt;b");
            assertFalse(got.text().contains("<b id"), route);
            assertTrue(got.header("Content-Security-Policy").startsWith("default-src 'none'"));
        }
        for (String path : List.of("", "absent")) {
            Client.Got got = client.get(path);
            assertTrue(got.header("Content-Security-Policy").contains("script-src 'self';"));
            assertFalse(got.header("Content-Security-Policy").contains("unsafe"));
            assertEquals("nosniff", got.header("X-Content-Type-Options"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"throws", "recurs"})
    void aFailingPluginIsNamedAndCostsOnlyItsOwnRequest(String shape) throws Exception {
        client.post("api/size", jobFor(shape)).is(400, "plugin-failed", shape + ".jar");
        client.post("api/size", Client.MAIN_JOB).is(200);
    }

    @Test
    void givesUpOnAStalledClientAndOnAPluginThatDoesNotReturn() throws Exception {
        try (PageServer hasty = PageServer.start(0, plugins, "Conduit", Duration.ofSeconds(2))) {
            Client other = new Client(hasty.address());
            try (Socket stalled = other.begin(startOfPost(other))) {
                other.post("api/size", jobFor("waits")).is(422, "too-much-work");
                other.post("api/size", jobFor("waits")).is(503, "has not ended");
                other.post("api/size", Client.MAIN_JOB).is(200);
                assertEquals(-1, stalled.getInputStream().read());
            }
        } finally {
            System.setProperty(RELEASE, "true");
        }
    }
}
