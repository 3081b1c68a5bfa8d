package io.conduitflow.web.http;

import java.util.List;
import java.util.function.Function;

/**
 * What answers an address.
 *
 * @param path the whole path; or, if it ends in a slash, its start, and the rest is the call's {@link Call#name}
 * @param handler may throw an {@code InvalidInputException}, a {@code NoAnswerException} or a {@link Refusal}
 */
public record Route(Input input, String path, Function<Call, Content> handler) {
    /** How a call gives its texts. */
    public enum Input {
        /** In the query. The handler is quick and runs no plugin's calculation, so it waits for no worker. */
        QUERY(1, "GET", "HEAD"),
        /** As a JSON object. */
        JSON(1, "POST"),
        /** In the query, as a JSON object or as an HTML form. */
        ANY(1, "GET", "POST"),
        /** In the query, while the body is a file. */
        UPLOAD(5, "POST");

        private final int megabytes;
        private final String methods;

        Input(int megabytes, String... methods) {
            this.megabytes = megabytes;
            this.methods = String.join(", ", methods);
        }

        int megabytes() {
            return megabytes;
        }

        /** Returns the value of an {@code Allow} header. */
        String methods() {
            return methods;
        }

        boolean allows(String method) {
            return List.of(methods.split(", ", -1)).contains(method);
        }
    }

    boolean matches(String asked) {
        return path.endsWith("/") ? asked.startsWith(path) : asked.equals(path);
    }
}
