package io.conduitflow.verification.server;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.questions.option.Options;
import io.conduitflow.testsupport.Client;
import io.conduitflow.verification.plugins.Said;
import io.conduitflow.verification.plugins.Workshop;
import io.conduitflow.verification.support.Folders;
import io.conduitflow.web.PageServer;
import java.io.IOException;
import java.net.Socket;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the server refuses, and what it outlives. */
class SafetyTest {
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

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            200 | Host: 127.0.0.1:PORT
            200 | Host: localhost:PORT ; Origin: http://localhost:PORT
            200 | Host: 127.0.0.1:PORT ; Sec-Fetch-Site: cross-site ; Sec-Fetch-Dest: document
            403 | Host: 127.0.0.1:PORT ; Sec-Fetch-Site: cross-site ; Sec-Fetch-Dest: image
            403 | Accept: */*
            403 | Host: other.example:PORT
            403 | Host: 127.0.0.1
            403 | Host: 127.0.0.1:PORT.other.example
            403 | Host: 127.0.0.1:PORT ; Host: other.example
            403 | Host: 127.0.0.1:PORT ; Origin: null
            403 | Host: 127.0.0.1:PORT ; Origin: http://other.example
            403 | Host: 127.0.0.1:PORT ; Origin: http://127.0.0.1:1
            403 | Host: 127.0.0.1:PORT ; Origin: https://127.0.0.1:PORT
            """)
    void answersOnlyUnderItsOwnHostAndOrigin(int status, String headers) throws IOException {
        String lines = headers.replace("PORT", String.valueOf(client.port())).replace(" ; ", "\r\n");
        String rest = lines + "\r\nContent-Length: " + Client.MAIN_JOB.length() + "\r\n\r\n" + Client.MAIN_JOB;
        for (String start : List.of("GET /", "POST /api/size")) {
            String reply = client.raw(start + " HTTP/1.1\r\n" + rest);
            assertTrue(reply.startsWith("HTTP/1.1 " + status), reply);
        }
    }

    @Test
    void readsNoFileThatARequestNames() throws Exception {
        String table = "station,elevation,diameter,flow,gradient\n0,2,1,1,0.01\n1,0,1,1,0.01\n3,2,1,1,0.01\n";
        String file = Folders.write(folder.resolve("table.csv"), table).toString();
        Map.of(
                        "section", Map.of("shape", "polygon", "points", file, "depth", "1"),
                        "size",
                                Map.of(
                                        "shape",
                                        "circular",
                                        "catalogue",
                                        file,
                                        "flow",
                                        "1",
                                        "gradient",
                                        "1%",
                                        "roughness",
                                        "0"),
                        "calibrate", Map.of("shape", "circular", "readings", file))
                .forEach((command, texts) -> assertDoesNotThrow(
                        () -> client.post("api/" + command, Client.json(texts)).is(400, "opens no file")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"output", "report", "plugins", "conduit_output", "conduit_plugins"})
    void takesNoFileToWriteAndNoPlugin(String key) throws Exception {
        Path file = folder.resolve("written.html");
        for (String route : List.of("api", "page/answer", "page/note", "page/download")) {
            String query = key + "=" + URLEncoder.encode(file.toString(), StandardCharsets.UTF_8);
            client.post(route + "/size?" + query, Client.MAIN_JOB).is(400, "takes nothing named");
        }
        assertFalse(Files.exists(file));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"absent.js", "../PageServer.class", "%2e%2e/page/index.html", "page/", "page/picture/section"})
    void servesOnlyItsOwnFiles(String path) throws Exception {
        client.get(path).is(404, "not-found");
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

    @Test
    void boundsBodies() throws Exception {
        String full = Client.MAIN_JOB + " ".repeat(1_000_000 - Client.MAIN_JOB.length());
        client.post("api/size", full).is(200);
        client.post("api/size", full + " ").is(413, "1 MB");
        client.post("page/table/size", new byte[8_000_000]).is(413, "5 MB");
        String chunked = "Transfer-Encoding: chunked\r\n\r\n" + ("f4240\r\n" + full + "\r\n").repeat(2) + "0\r\n\r\n";
        assertTrue(client.raw(startOfPost(client) + chunked).startsWith("HTTP/1.1 413"));
        String cutShort = client.raw(startOfPost(client) + "Content-Length: 99\r\n\r\n{");
        // On JDK 25 the connection of a client that stops sending is closed, with no reply.
        assertTrue(
                cutShort.contains("cut short")
                        || (cutShort.isEmpty() && Runtime.version().feature() > 17),
                cutShort);
        assertEquals("POST", client.get("api/size").is(405).header("Allow"));
    }

    @Test
    void moreStalledClientsThanThreadsDoNotStopAnother() throws Exception {
        List<Socket> stalled = new ArrayList<>();
        try (PageServer patient = PageServer.start(0, plugins, "Conduit", Duration.ofHours(1))) {
            Client other = new Client(patient.address());
            for (int i = 0; i < 100; i++) {
                stalled.add(other.begin(startOfPost(other) + (i % 2 == 0 ? "" : "Content-Length: 99\r\n\r\n{")));
            }
            other.post("api/size", Client.MAIN_JOB).is(200);
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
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

    @Test
    void aLongCalculationReallyStops() throws Exception {
        StringBuilder points = new StringBuilder("0,9");
        for (int i = 1; i < 5000; i++) {
            points.append(' ').append(i).append(',').append(1 + i * 7919 % 5000 / 1000.0);
        }
        String job = Client.json(Map.of(
                "shape",
                "polygon",
                "points",
                points + " 5000,9",
                "gradient",
                "0.1%",
                "roughness",
                "1mm",
                "sweep",
                "flow=1..999:2000"));
        try (PageServer hasty = PageServer.start(0, plugins, "Conduit", Duration.ofMillis(500))) {
            // Were the first still running, the second would be refused for that.
            for (int i = 0; i < 2; i++) {
                new Client(hasty.address()).post("api/depth", job).is(422, "too-much-work");
            }
        }
    }

    @Test
    void saysWhatIsWrongWithAPort() {
        Said taken = Said.by(folder, "serve --port " + client.port());
        assertEquals(2, taken.status());
        assertTrue(taken.err().contains("port " + client.port() + " is in use"), taken::err);
        for (String port : List.of("65536", "-1", "http", "80.5")) {
            assertTrue(Said.by(folder, "serve --port " + port).err().contains("from 0 to 65535"), port);
        }
    }
}
