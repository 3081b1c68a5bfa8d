package io.conduitflow.core.plugin;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Loads a plain jar's classes, and what they need from the jars beside it. A {@code URLClassLoader} would also follow a
 * manifest's {@code Class-Path} to places that the user never pointed at.
 */
final class JarClassLoader extends ClassLoader {
    private final List<PluginJar> jars = new ArrayList<>();

    JarClassLoader(PluginJar own, List<PluginJar> all) {
        super(String.valueOf(own.path().getFileName()), Plugins.class.getClassLoader());
        jars.addAll(all);
        jars.remove(own);
        jars.add(0, own);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        for (PluginJar jar : jars) {
            try {
                byte[] code = jar.bytes(PluginJar.classEntry(name));
                if (code != null) {
                    return defineClass(name, code, 0, code.length);
                }
            } catch (IOException damaged) {
                throw new ClassFormatError(name + ": " + damaged.getMessage());
            }
        }
        throw new ClassNotFoundException(name);
    }

    @Override
    protected @Nullable URL findResource(String name) {
        try {
            Enumeration<URL> all = findResources(name);
            return all.hasMoreElements() ? all.nextElement() : null;
        } catch (IOException unreachable) {
            return null;
        }
    }

    @Override
    protected Enumeration<URL> findResources(String name) throws IOException {
        List<URL> found = new ArrayList<>();
        for (PluginJar jar : jars) {
            String entry = jar.entryName(name);
            if (entry != null) {
                try {
                    String escaped = new URI(null, null, "/" + entry, null).toASCIIString();
                    found.add(new URI("jar:" + jar.path().toUri() + "!" + escaped).toURL());
                } catch (URISyntaxException malformed) {
                    throw new IOException(malformed);
                }
            }
        }
        return Collections.enumeration(found);
    }
}
