package io.conduitflow.verification.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs POSIX shell scripts in a folder, on the JDK of the tests and free of the user's Conduit settings. */
public final class Shell {
    private static final int TIMEOUT_SECONDS = 300;

    private final Path folder;

    /** What a script printed, and its exit status. */
    public record Result(int status, String out, String err) {
        /** Returns standard output, after asserting that the script succeeded. */
        public String succeeded() {
            assertEquals(0, status, () -> out + err);
            return out;
        }
    }

    public Shell(Path folder) {
        this.folder = folder;
    }

    /** Runs a script, which sees the arguments as $1, $2 and so on. */
    public Result run(String script, Object... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("sh", "-c", script, "sh"));
        Stream.of(arguments).map(Object::toString).forEach(command::add);
        Path out = Files.createTempFile("conduit", ".out");
        Path err = Files.createTempFile("conduit", ".err");
        try {
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            isolate(builder.environment());
            Process process = builder.start();
            process.getOutputStream().close();
            if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
                throw new AssertionError("Did not finish: " + script);
            }
            return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            Files.delete(out);
            Files.delete(err);
        }
    }

    private static void isolate(Map<String, String> environment) {
        // Java announces its option variables on standard error.
        environment.keySet().removeIf(name -> name.matches("CONDUIT_.*|.*JAVA(_TOOL)?_OPTIONS"));
        environment.put(
                "XDG_CACHE_HOME",
                Checkout.ROOT.resolve("tooling/verification/target/cache").toString());
        String javaHome = System.getProperty("java.home");
        environment.put("JAVA_HOME", javaHome);
        environment.put("PATH", javaHome + "/bin:" + environment.get("PATH"));
    }
}
