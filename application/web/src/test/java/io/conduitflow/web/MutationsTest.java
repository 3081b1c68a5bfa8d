package io.conduitflow.web;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.testsupport.Client;
import io.conduitflow.testsupport.Typed;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Sound requests, spoiled at random, get an answer or a reply that names the fault. */
class MutationsTest {
    private static final int ROUNDS = Integer.getInteger("mutations", 600);
    private static final Pattern FAULT =
            Pattern.compile("\"error\": \\{\\s*\"code\": \"[a-z-]+\",\\s*\"message\": \"[^\"]");
    private static final List<String> ROUTES = List.of(
            "api/",
            "api/",
            "page/answer/",
            "page/answer/",
            "page/note/",
            "page/picture/section/",
            "page/picture/curves/",
            "page/picture/sweep/",
            "page/picture/moody/",
            "page/picture/profile/");
    private static final List<String> ODD = List.of(
            "",
            " ",
            "0",
            "-1",
            "1",
            "2",
            "1e308",
            "1e-320",
            "1e9",
            "1e-9",
            "NaN",
            "1/0",
            "1:0",
            "yes",
            "critical",
            "normal",
            "\"",
            "\\",
            "\0",
            "\n",
            ",",
            ";",
            "{0}",
            "<",
            "%",
            "..",
            "é😀",
            "\uD800",
            "9".repeat(400),
            "0,0 1,1",
            "flow=1..2:3",
            "flow=5%",
            "dn",
            "polygon",
            "manning",
            "concrete",
            "rough-model",
            "fr",
            "us",
            "0..1:999999999");

    private final Random random = new Random(17);
    private final Set<Integer> statuses = new TreeSet<>();
    private PageServer server;
    private Client client;

    @BeforeEach
    void start() throws IOException {
        server = PageServer.start(0, Plugins.installed(), "Conduit");
        client = new Client(server.address());
    }

    @AfterEach
    void stop() {
        server.close();
        assertTrue(statuses.containsAll(List.of(200, 400)), "Some mutants must pass and some fail: " + statuses);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Test
    void ofEveryQuestionsValues() throws Exception {
        for (int round = 0; round < ROUNDS; round++) {
            String question = any(BuiltIns.questions());
            Map<String, String> texts = new Typed(any(BuiltIns.examplesOf(question))).texts();
            String key = any(new ArrayList<>(texts.keySet()));
            switch (random.nextInt(5)) {
                case 0 -> texts.remove(key);
                case 1 -> texts.put(any(BuiltIns.options()), any(ODD));
                case 2 -> texts.put(key, any(ODD));
                case 3 ->
                    texts.put(
                            key,
                            new String(
                                    spoiled(texts.get(key).getBytes(StandardCharsets.UTF_8)), StandardCharsets.UTF_8));
                default -> texts.putAll(Map.of("lang", "fr", "units", "us"));
            }
            check(any(ROUTES) + question, Client.json(texts).getBytes(StandardCharsets.UTF_8));
        }
    }

    @Test
    void ofTheBodysBytes() throws Exception {
        List<String> bodies = List.of(Client.MAIN_JOB, "shape=circular&flow=400L%2Fs&gradient=0.9%25&roughness=0.75mm");
        for (int round = 0; round < ROUNDS; round++) {
            check(
                    any(List.of("api/size", "page/answer/size")),
                    spoiled(any(bodies).getBytes(StandardCharsets.UTF_8)));
        }
    }

    @Test
    void ofUploads() throws Exception {
        byte[] csv = "id;Débit (L/s);Pente (%)\nA;400;0,9\n\"B;1\";12,5;2\n".getBytes(StandardCharsets.UTF_8);
        byte[] workbook = Files.readAllBytes(Path.of("src/test/resources/flows.xlsx"));
        for (int round = 0; round < ROUNDS; round++) {
            byte[] file = round % 3 == 0 ? spoiledInside(workbook) : spoiled(round % 3 == 1 ? workbook : csv);
            String more =
                    any(List.of("", "", "&as=xlsx", "&read_as=id%3Dlength", "&read_as=%3D", "&sheet=2", "&encoding=x"));
            check(
                    any(List.of("page/table", "page/download")) + "/size?shape=circular&gradient=0.01&roughness=1mm"
                            + more,
                    file);
        }
    }

    private byte[] spoiled(byte[] sound) {
        int at = random.nextInt(sound.length + 1);
        int resume = random.nextInt(8) == 0 ? sound.length : Math.min(sound.length, at + random.nextInt(3));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(sound, 0, at);
        out.writeBytes(
                random.nextBoolean()
                        ? new byte[] {(byte) random.nextInt()}
                        : any(ODD).getBytes(StandardCharsets.UTF_8));
        out.write(sound, resume, sound.length - resume);
        return out.toByteArray();
    }

    /** Spoils the XML and leaves the archive sound, so that the fault gets past the checksums. */
    private byte[] spoiledInside(byte[] workbook) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(workbook));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(random.nextInt(4) == 0 ? spoiled(in.readAllBytes()) : in.readAllBytes());
            }
        }
        return bytes.toByteArray();
    }

    private void check(String path, byte[] body) throws Exception {
        Client.Got got = client.post(path, body);
        statuses.add(got.status());
        String exchange = path + " " + new String(body, StandardCharsets.UTF_8) + "\n" + got.text();
        assertTrue(List.of(200, 400, 422).contains(got.status()), exchange);
        assertTrue(got.status() == 200 || FAULT.matcher(got.text()).find(), exchange);
        assertFalse(got.text().contains("java.lang.") || got.text().contains("too-much-work"), exchange);
    }
}
