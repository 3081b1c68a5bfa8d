package io.conduitflow.web.http;

import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.questions.result.Failure;

/** A request that the server itself turns down, with a status of its own. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final transient Failure failure;

    public Refusal(int status, String code, Text message) {
        super(code, null, false, false);
        this.status = status;
        this.failure = new Failure(code, "", message);
    }

    static Refusal busy() {
        return new Refusal(
                503, ServerCodes.BUSY, Text.of("the server is busy; try again", "le serveur est occupé ; réessayez"));
    }

    public static Refusal notFound(String path) {
        return new Refusal(
                404,
                ServerCodes.NOT_FOUND,
                Text.of("there is nothing at {0}", "il n’y a rien à l’adresse {0}")
                        .with(Excerpt.of(path)));
    }

    /** Returns the refusal of a sound request that the command, which has no such limit, may answer. */
    public static Refusal tooMuchWork(Text reason) {
        return new Refusal(
                422,
                ServerCodes.TOO_MUCH_WORK,
                Text.of(
                                "{0}, which is the page’s limit; use the command instead",
                                "{0}, ce qui est la limite de la page ; utilisez plutôt la commande")
                        .with(reason));
    }

    int status() {
        return status;
    }

    Failure failure() {
        return failure;
    }
}
