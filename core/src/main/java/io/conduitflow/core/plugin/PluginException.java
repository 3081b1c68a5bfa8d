package io.conduitflow.core.plugin;

import io.conduitflow.core.Text;
import org.jspecify.annotations.Nullable;

/**
 * A plugin broke its contract while in use: it threw, or returned what cannot be. The question may be sound, and the
 * other plugins are not affected.
 */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String plugin;
    private final transient Text text;

    PluginException(String plugin, Text text, @Nullable Throwable cause) {
        super(text.toString(), cause);
        this.plugin = plugin;
        this.text = text;
    }

    /** Returns the plugin's id. */
    public String plugin() {
        return plugin;
    }

    /** Returns the message, which names the plugin, where it comes from and what it did. */
    public Text text() {
        return text;
    }
}
