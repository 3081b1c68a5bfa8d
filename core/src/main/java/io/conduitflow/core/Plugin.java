package io.conduitflow.core;

/**
 * What shapes, laws and methods have in common. A provider has a public constructor without arguments, keeps no
 * changing state, and may be called from many threads.
 */
public interface Plugin {
    /** Returns the name that users type: lower-case words joined by hyphens, such as {@code ovoid-narrow}. */
    String id();

    /** Returns the name for printed results, such as "Colebrook-White". */
    default Text title() {
        return Text.of(id());
    }

    /** Returns one line for lists and help. */
    default Text description() {
        return title();
    }
}
