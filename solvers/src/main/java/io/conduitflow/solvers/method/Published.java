package io.conduitflow.solvers.method;

import io.conduitflow.core.Text;
import io.conduitflow.core.method.Method;
import java.util.Optional;

/** What the methods of this package declare alike. Each stands in for Colebrook's law. */
abstract class Published implements Method {
    private final String id;
    private final Text title;
    private final Text description;

    Published(String id, Text title, Text description) {
        this.id = id;
        this.title = title;
        this.description = description;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Text title() {
        return title;
    }

    @Override
    public Text description() {
        return description;
    }

    @Override
    public Optional<String> lawId() {
        return Optional.of("colebrook");
    }
}
