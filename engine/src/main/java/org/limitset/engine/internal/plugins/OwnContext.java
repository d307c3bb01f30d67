package org.limitset.engine.internal.plugins;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;
import org.limitset.api.Plugin;

/**
 * Calls a plugin, and whatever it returns under an interface of the api, with its bundle's loader as the thread's
 * context class loader. That is where libraries look for their providers and resources.
 */
final class OwnContext implements InvocationHandler {
    private final Object target;
    private final ClassLoader loader;

    private OwnContext(Object target, ClassLoader loader) {
        this.target = target;
        this.loader = loader;
    }

    static <T> T around(Class<T> type, Object target, ClassLoader loader) {
        return type.cast(Proxy.newProxyInstance(loader, new Class<?>[] {type}, new OwnContext(target, loader)));
    }

    static void run(ClassLoader loader, Runnable task) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            task.run();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
        if (method.getName().equals("equals") && arguments != null) {
            return proxy == arguments[0];
        }
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            Object result = method.invoke(target, arguments);
            Class<?> type = method.getReturnType();
            return result != null && type.isInterface() && type.getPackageName().equals(Plugin.class.getPackageName())
                    ? around(type, result, loader)
                    : result;
        } catch (InvocationTargetException e) {
            throw e.getCause();
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
