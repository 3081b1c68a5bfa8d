package io.conduitflow.report.shared;

import java.util.ArrayList;
import java.util.List;

/** Grows the immutable lists that plots and notes hold. */
public final class Lists {
    private Lists() {}

    public static <T> List<T> plus(List<T> list, T item) {
        List<T> longer = new ArrayList<>(list);
        longer.add(item);
        return List.copyOf(longer);
    }
}
