package io.conduitflow.verification.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.conduitflow.questions.json.Json;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A headless Chromium, driven through its WebDriver server. */
final class Browser implements AutoCloseable {
    /** Only a failure waits this long. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private static final Pattern PORT = Pattern.compile("successfully on port (\\d+)\\.");

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final Process driver;
    private String address;

    /** Starts a browser whose profile, log and downloads are in a folder. */
    Browser(Path folder) throws IOException {
        Path log = folder.resolve("driver.log");
        driver = new ProcessBuilder(onPath("chromedriver").orElseThrow().toString(), "--port=0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            await("the driver's port", () -> PORT.matcher(Files.readString(log)).find() || !driver.isAlive());
            address = "http://127.0.0.1:" + first(PORT, Files.readString(log)) + "/session";
            address += "/" + member("sessionId", post("", json -> capabilities(json, folder)));
        } catch (RuntimeException | AssertionError failure) {
            stop();
            throw failure;
        }
    }

    static boolean isInstalled() {
        return onPath("chromedriver").isPresent() && chromium().isPresent();
    }

    private static Optional<Path> chromium() {
        return Stream.of("chromium", "chromium-browser", "google-chrome")
                .flatMap(name -> onPath(name).stream())
                .findFirst();
    }

    private static Optional<Path> onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
    }

    private static void capabilities(Json json, Path folder) {
        List<String> flags = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--no-proxy-server",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--user-data-dir=" + folder.resolve("profile")));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium refuses to start its sandbox as root.
            flags.add("--no-sandbox");
        }
        json.key("capabilities").object().key("alwaysMatch").object();
        json.key("goog:loggingPrefs").object().put("browser", "SEVERE").endObject();
        json.key("goog:chromeOptions").object();
        json.put("binary", chromium().orElseThrow().toString()).put("args", flags);
        json.key("prefs").object().put("intl.accept_languages", "en");
        json.put("download.default_directory", folder.toString()).endObject();
        json.endObject().endObject().endObject();
    }

    /** Loads an address afresh, even if only its part after the # is new. */
    void open(String url) {
        post("/url", json -> json.put("url", "about:blank"));
        post("/url", json -> json.put("url", url));
    }

    void resize(int width, int height) {
        post("/goog/cdp/execute", json -> {
            json.put("cmd", "Emulation.setDeviceMetricsOverride").key("params").object();
            json.put("width", width).put("height", height).put("deviceScaleFactor", 1);
            json.key("mobile").value(false).endObject();
        });
    }

    void click(String selector) {
        post(element(selector) + "/click", json -> {});
    }

    void press(String selector, String keys) {
        post(element(selector) + "/value", json -> json.put("text", keys));
    }

    /** Returns the value of a JavaScript expression, or of its promise, as text. */
    String evaluate(String expression) {
        String script = "return Promise.resolve(" + expression + ").then(value => encodeURIComponent(value))";
        String reply = post("/execute/sync", json -> json.put("script", script).put("args", List.of()));
        return URLDecoder.decode(member("value", reply), UTF_8);
    }

    /** Returns the errors that scripts and the content security policy have logged since the last call. */
    List<String> scriptErrors() {
        return Stream.of(post("/se/log", json -> json.put("type", "browser")).split("\\{\"level\""))
                .skip(1)
                .filter(entry -> !entry.contains("\"source\":\"network\""))
                .toList();
    }

    /** Waits for a second tab, does something in it, and closes it. */
    void inNewTab(Runnable action) {
        String own = member("value", send("GET", "/window", ""));
        Callable<Optional<String>> other = () -> Pattern.compile("\"(\\w{16,})\"")
                .matcher(send("GET", "/window/handles", ""))
                .results()
                .map(match -> match.group(1))
                .filter(handle -> !handle.equals(own))
                .findFirst();
        await("a new tab", () -> other.call().isPresent());
        String handle = call(other).orElseThrow();
        post("/window", json -> json.put("handle", handle));
        try {
            action.run();
        } finally {
            send("DELETE", "/window", "");
            post("/window", json -> json.put("handle", own));
        }
    }

    static void await(String what, Callable<Boolean> condition) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!call(condition)) {
            if (Instant.now().isAfter(deadline)) {
                throw new AssertionError("waited in vain for " + what);
            }
            call(() -> {
                Thread.sleep(25);
                return true;
            });
        }
    }

    private static <T> T call(Callable<T> action) {
        try {
            return action.call();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (Exception failure) {
            throw new IllegalStateException(failure);
        }
    }

    private String element(String selector) {
        String reply =
                post("/element", json -> json.put("using", "css selector").put("value", selector));
        return "/element/" + member("element-[\\w-]+", reply);
    }

    private String post(String path, Consumer<Json> members) {
        return send("POST", path, Json.document(false, members));
    }

    private String send(String method, String path, String body) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address + path))
                .timeout(PATIENCE)
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        HttpResponse<String> response = call(() -> client.send(request, HttpResponse.BodyHandlers.ofString()));
        if (response.statusCode() != 200) {
            throw new AssertionError(path + " " + body + response.body());
        }
        return response.body();
    }

    /** Reads a member whose text needs no escapes, which is all that this class asks for. */
    private static String member(String name, String json) {
        return first(Pattern.compile("\"" + name + "\":\"([^\"]*)\""), json);
    }

    private static String first(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.find()) {
            throw new AssertionError("no " + pattern + " in " + text);
        }
        return matcher.group(1);
    }

    @Override
    public void close() {
        try {
            send("DELETE", "", "");
        } finally {
            stop();
        }
    }

    private void stop() {
        driver.descendants().forEach(ProcessHandle::destroyForcibly);
        driver.destroyForcibly().onExit().join();
    }
}
