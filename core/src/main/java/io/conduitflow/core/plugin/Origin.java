package io.conduitflow.core.plugin;

/**
 * Where a provider comes from.
 *
 * @param module what a list of plugins shows
 * @param place what a fault names: the jar, where the user pointed at one
 */
record Origin(String module, String place) {
    static Origin of(Class<?> provider) {
        String module = provider.getModule().getName();
        if (module == null) {
            module = provider.getPackageName().isEmpty() ? provider.getName() : provider.getPackageName();
        }
        return new Origin(module, module);
    }
}
