package io.conduitflow.core.method;

/** What a {@link Problem} asks for. */
public enum Unknown {
    /** One dimension of the section, or the factor that scales all of it. */
    SIZE,
    /** The flow. */
    FLOW,
    /** The gradient. */
    GRADIENT,
    /** The normal depth. */
    DEPTH,
    /** One parameter of the friction law. */
    ROUGHNESS
}
