package io.conduitflow.questions.plan;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** The values that were used most recently, by key. Thread-safe. */
public final class Recent<K, V> {
    private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
    private final int most;

    public Recent(int most) {
        this.most = most;
    }

    /** Returns the value of a key, which is made now unless it is still kept. */
    public synchronized V get(K key, Function<K, V> make) {
        V value = values.get(key);
        if (value == null) {
            value = make.apply(key);
            values.put(key, value);
            if (values.size() > most) {
                values.remove(values.keySet().iterator().next());
            }
        }
        return value;
    }
}
