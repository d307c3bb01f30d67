package org.limitset.engine.internal.plugins;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A bundle's class loader. The bundle's own libraries win, and the engine's serve where it has none. The JDK's classes
 * and limitset's are always the engine's, since values of them cross between the two.
 */
final class BundleLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    BundleLoader(List<URL> jars, ClassLoader engine) {
        super(jars.toArray(URL[]::new), engine);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        String file = name.replace('.', '/') + ".class";
        if (name.startsWith("org.limitset.")
                || findResource(file) == null
                || getPlatformClassLoader().getResource(file) != null) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL own = findResource(name);
        return own != null ? own : super.getResource(name);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        return Collections.enumeration(
                Stream.of(findResources(name), getParent().getResources(name))
                        .flatMap(urls -> Collections.list(urls).stream())
                        .toList());
    }
}
