package org.limitset.engine.internal.plugins;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.limitset.api.FloodCurve;
import org.limitset.api.MarginFamily;
import org.limitset.api.ParametricMargin;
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
        Class<?> shown =
                type == MarginFamily.class && target instanceof ParametricMargin ? ParametricMargin.class : type;
        return type.cast(Proxy.newProxyInstance(loader, new Class<?>[] {shown}, new OwnContext(target, loader)));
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
            for (int k = 0; arguments != null && k < arguments.length; k++) {
                arguments[k] = arguments[k] instanceof MarginFamily.Tasks tasks ? within(tasks) : arguments[k];
            }
            Object result = method.invoke(target, arguments);
            if (method.getDeclaringClass() == MarginFamily.Fitter.class && result instanceof List<?> curves) {
                return curves.stream()
                        .map(curve ->
                                around(FloodCurve.class, Objects.requireNonNull(curve, "a curve is null"), loader))
                        .toList();
            }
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

    /** A margin's tasks run on other threads, which need the loader too. */
    private MarginFamily.Tasks within(MarginFamily.Tasks tasks) {
        return new MarginFamily.Tasks() {
            @Override
            public <T> List<T> map(int count, IntFunction<T> task) {
                return tasks.map(count, index -> {
                    List<T> result = new ArrayList<>(1);
                    run(loader, () -> result.add(task.apply(index)));
                    return result.get(0);
                });
            }
        };
    }
}
