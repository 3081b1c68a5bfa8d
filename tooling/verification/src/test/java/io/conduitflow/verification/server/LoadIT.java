package io.conduitflow.verification.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.testsupport.Client;
import io.conduitflow.verification.support.Checkout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The launched server, in a 64 MB heap. Each request has a number of its own, so a reply to another would show. */
@DisabledOnOs(OS.WINDOWS)
class LoadIT {
    private static final int CLIENTS = 8;
    private static final int REQUESTS = 10_000;
    private static final Map<String, String> SMALL_HEAP = Map.of("CONDUIT_JAVA_OPTS", "-Xmx64m");
    private static final Pattern DIAMETER = Pattern.compile("\"diameter\": ([\\d.]+)");
    private static final String PIPES = "/size?shape=circular&gradient=0.01&manning_n=0.013";

    @Test
    void eightClientsAllGetTheRightReplies() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
        try (Launched server = new Launched(Checkout.distribution(), SMALL_HEAP)) {
            List<Callable<Integer>> clients = new ArrayList<>();
            for (int i = 0; i < CLIENTS; i++) {
                int first = i * REQUESTS / CLIENTS;
                clients.add(() -> askInTurn(server.client(), first));
            }
            int answered = 0;
            for (Future<Integer> client : threads.invokeAll(clients, 5, TimeUnit.MINUTES)) {
                answered += client.get();
            }
            assertEquals(REQUESTS, answered);
        } finally {
            threads.shutdownNow();
        }
    }

    @Test
    void theLargestTableAndTheLongestSweepFit() throws Exception {
        try (Launched server = new Launched(Checkout.distribution(), SMALL_HEAP)) {
            Client client = server.client();
            String rows = "id,flow\n" + ("x".repeat(10) + ",0.4\n").repeat(50_000);
            assertEquals(
                    50_001,
                    client.post("page/download" + PIPES, rows)
                            .is(200)
                            .text()
                            .lines()
                            .count());
            client.post("page/table" + PIPES, rows + "x,0.4\n").is(422, "more than 50000 rows");
            String sweep = "api" + PIPES + "&sweep=flow=0.1..1:";
            client.post(sweep + "2000", "{}").is(200, "\"flow\": 1,");
            client.post(sweep + "200&explain=yes", "{}").is(200, "\"steps\"");
            client.post(sweep + "2000&explain=yes", "{}").is(422, "more than 200 results");
            String profile = "api/profile?shape=rectangular-channel&width=3&flow=5&slope=0.001&manning_n=0.013"
                    + "&length=500&downstream_depth=2&at=0..500:";
            client.post(profile + "10000", "{}").is(200, "\"M1\"");
            client.post(profile + "20000", "{}").is(422, "more than 10000 lines");
        }
    }

    private static int askInTurn(Client client, int first) throws Exception {
        int number = first;
        while (number < first + REQUESTS / CLIENTS) {
            ask(client, number++);
        }
        return number - first;
    }

    private static void ask(Client client, int number) throws Exception {
        int litres = number + 100;
        String job = "{\"shape\": \"circular\", \"flow\": \"" + litres
                + "L/s\", \"gradient\": \"1%\", \"manning_n\": \"0.013\"";
        switch (number % 10) {
            case 0 ->
                client.post("api/size", job + ", \"key" + number + "\": \"1\"}").is(400, "key" + number);
            case 1 -> client.post("api/depth", job + ", \"diameter\": \"0.1\"}").is(422, "over-capacity");
            case 2 ->
                client.post("page/answer/size", job + ", \"lang\": \"fr\"}")
                        .is(200, "Diamètre", "--flow " + litres + "L/s");
            case 3 ->
                client.post("page/picture/" + (number % 20 == 3 ? "section" : "curves") + "/size", job + "}")
                        .is(200, "</svg>");
            case 4 ->
                client.post("page/note/size", job + ", \"project\": \"P" + number + "\"}")
                        .is(200, "P" + number, "</html>");
            case 5 ->
                client.post("page/table" + PIPES, "id,flow\na,1\nb,x" + number).is(200, "\"failed\": 1", "x" + number);
            case 6 ->
                client.post("page/download" + PIPES, "id,flow\nr" + number + ",1\n")
                        .is(200, "r" + number + ",1,");
            case 7 -> {
                if (number % 100 == 7) {
                    client.post("api/size", " ".repeat(1_000_001)).is(413, "too-large");
                } else {
                    client.get("").is(200, "<title>Conduit");
                }
            }
            default -> {
                Matcher diameter = DIAMETER.matcher(
                        client.post("api/size", job + "}").is(200).text());
                assertTrue(diameter.find());
                // Manning's formula for a full pipe, solved for D.
                double expected = Math.pow(litres / 1000.0 * 0.013 * Math.pow(4, 5.0 / 3) / (Math.PI * 0.1), 3.0 / 8);
                assertEquals(expected, Double.parseDouble(diameter.group(1)), 1e-11);
            }
        }
    }
}
