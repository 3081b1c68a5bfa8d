package io.conduitflow.solvers.method;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Method;
import io.conduitflow.core.method.Problem;
import java.util.List;
import java.util.Optional;

/** What the methods of this package declare alike. Each stands in for Colebrook's law. */
abstract class Published implements Method {
    private final String id;
    private final Text title;
    private final Text description;
    private final Optional<Text> source;
    private final List<Parameter> range;

    Published(String id, Text title, Text description, Optional<Text> source, List<Parameter> range) {
        this.id = id;
        this.title = title;
        this.description = description;
        this.source = source;
        this.range = range;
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

    @Override
    public Optional<Text> source() {
        return source;
    }

    @Override
    public List<Parameter> range() {
        return range;
    }

    /** Unless it says otherwise, a method fits any sizing by similarity. */
    @Override
    public Optional<Text> objection(Problem problem) {
        return Sizing.objection(problem);
    }
}
