package io.conduitflow.core;

/** Input that no calculation can use. It names the parameter at fault. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String parameter;
    private final transient Text text;

    /**
     * Creates the exception.
     *
     * @param parameter the name of the input at fault, such as {@code top-width}
     * @param text a whole message, which names the input, its value and what is allowed
     */
    public InvalidInputException(String parameter, Text text) {
        super(text.toString());
        this.parameter = parameter;
        this.text = text;
    }

    /** Returns the name of the input at fault. */
    public String parameter() {
        return parameter;
    }

    /** Returns the message, for printing in any language and units. */
    public Text text() {
        return text;
    }
}
