package io.conduitflow.cli.help;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One item of a list.
 *
 * @param id what users type
 * @param description one line
 * @param facts what else there is to say; every item of one list has the same keys
 * @param parameters its dimensions or parameters, which JSON gives as data
 */
record Entry(String id, Text description, List<Fact> facts, List<Parameter> parameters) {
    /**
     * One thing that is said of an item.
     *
     * @param key the column and the JSON key
     * @param label the name for people
     * @param value null where there is nothing to say
     */
    record Fact(String key, Text label, @Nullable Text value) {}
}
