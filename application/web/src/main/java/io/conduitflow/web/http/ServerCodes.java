package io.conduitflow.web.http;

/** The codes of the requests that the server itself turns down. */
final class ServerCodes {
    static final String BUSY = "busy";
    static final String FORBIDDEN = "forbidden";
    static final String NOT_FOUND = "not-found";
    static final String TOO_LARGE = "too-large";
    static final String TOO_MUCH_WORK = "too-much-work";
    static final String WRONG_METHOD = "wrong-method";

    private ServerCodes() {}
}
