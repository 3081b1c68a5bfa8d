package io.conduitflow.web;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.testsupport.Client;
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
    @TempDir
    static Path folder;

    private static PageServer server;
    private static Client client;

    @BeforeAll
    static void start() throws IOException {
        server = PageServer.start(0, Plugins.installed(), "Conduit");
        client = new Client(server.address());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static String startOfPost(Client to) {
        return "POST /api/size HTTP/1.1\r\nHost: 127.0.0.1:" + to.port() + "\r\n";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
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
        String file = Files.writeString(folder.resolve("table.csv"), table).toString();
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
        try (PageServer patient = PageServer.start(0, Plugins.installed(), "Conduit", Duration.ofHours(1))) {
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
        try (PageServer hasty = PageServer.start(0, Plugins.installed(), "Conduit", Duration.ofMillis(500))) {
            // Were the first still running, the second would be refused for that.
            for (int i = 0; i < 2; i++) {
                new Client(hasty.address()).post("api/depth", job).is(422, "too-much-work");
            }
        }
    }
}
