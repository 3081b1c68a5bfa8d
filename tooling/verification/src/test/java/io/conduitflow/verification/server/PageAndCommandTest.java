package io.conduitflow.verification.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.testsupport.Client;
import io.conduitflow.verification.plugins.Said;
import io.conduitflow.verification.support.Folders;
import io.conduitflow.web.PageServer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page's own routes say what the command says, and the command says why it cannot serve. */
class PageAndCommandTest {
    private static final String OPTIONS = " circular --flow 400L/s --gradient 0.9% --roughness 0.75mm";
    private static final String SCHEDULE = "Pipe,Carries,Slope (%)\nA,400,0.9\nB,much,1\n";
    private static final String OF_SCHEDULE = "/size?file=pipes.csv&shape=circular&roughness=0.75mm";
    private static final String CORRECTION = "&read_as=Carries%3Dflow+(L/s)";

    @TempDir
    static Path folder;

    private static PageServer server;
    private static Client client;

    @BeforeAll
    static void start() throws IOException {
        server = PageServer.start(0, Plugins.installed(), "Conduit unpackaged");
        client = new Client(server.address());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void wordsTheAnswerAsTheCommandDoes() throws Exception {
        Client.Got got = client.post("page/answer/size?lang=fr&units=us", Client.MAIN_JOB);
        List<String> lines = Said.by(folder, "size" + OPTIONS + " --lang fr --units us")
                .answer()
                .lines()
                .filter(line -> line.strip().contains("  "))
                .toList();
        assertFalse(lines.isEmpty());
        lines.forEach(line -> got.is(200, "[\"" + line.strip().replaceFirst("  +", "\", \"") + "\"]"));
        got.is(200, "eau à ");
    }

    @Test
    void drawsAndPrintsWhatTheCommandDoes() throws Exception {
        for (String kind : List.of("section", "curves")) {
            assertEquals(
                    Said.by(folder, "plot " + kind + OPTIONS).answer(),
                    client.post("page/picture/" + kind + "/size", Client.MAIN_JOB)
                            .text());
        }
        client.get("page/note/size?shape=circular&flow=400L/s&gradient=0.9%25&roughness=0.75mm&project=Biskra")
                .is(200, "503.0", "Biskra");
    }

    @Test
    void downloadsWhatBatchWrites() throws Exception {
        Folders.write(folder.resolve("pipes.csv"), SCHEDULE);
        Said.by(
                folder,
                "batch size pipes.csv --shape circular --roughness 0.75mm --read-as Carries=flow(L/s) --output out.csv");
        String path = "page/download" + OF_SCHEDULE + CORRECTION;
        assertEquals(
                Folders.read(folder.resolve("out.csv")),
                client.post(path, SCHEDULE).is(200).text());
        Client.Got workbook = client.post(path + "&as=xlsx", SCHEDULE).is(200);
        assertTrue(workbook.text().startsWith("PK"));
        client.post(path, workbook.bytes()).is(200, "0.5030");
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
