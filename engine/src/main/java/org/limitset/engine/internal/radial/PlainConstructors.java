package org.limitset.engine.internal.radial;

import com.google.inject.Binder;
import com.google.inject.Binding;
import com.google.inject.Guice;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.spi.Dependency;
import com.google.inject.spi.Elements;
import com.google.inject.spi.InjectionPoint;
import java.lang.reflect.Constructor;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Has Guice call {@code @Inject} constructors by reflection. Left to itself it generates a class for each, through
 * sun.misc.Unsafe, which newer JVMs warn about. Its only switch is a system property, and that would also turn off a host
 * program's interceptors.
 */
final class PlainConstructors {
    private final Set<Key<?>> bound = new HashSet<>();

    private PlainConstructors() {}

    /** Makes an instance from what a module binds, and from the constructors of whatever else it needs. */
    static <T> T make(Class<T> type, Module module) {
        PlainConstructors rest = new PlainConstructors();
        Elements.getElements(module).stream()
                .filter(Binding.class::isInstance)
                .forEach(element -> rest.bound.add(((Binding<?>) element).getKey()));
        return Guice.createInjector(module, binder -> rest.bind(binder, Key.get(type)))
                .getInstance(type);
    }

    @SuppressWarnings("unchecked") // The constructor is that of the key's own type.
    private <T> void bind(Binder binder, Key<T> key) {
        if (!bound.add(key)) {
            return;
        }
        InjectionPoint point = InjectionPoint.forConstructorOf(key.getTypeLiteral());
        Constructor<T> constructor = (Constructor<T>) point.getMember();
        constructor.setAccessible(true);
        List<Dependency<?>> needs = point.getDependencies();
        needs.forEach(need -> bind(binder, need.getKey()));
        List<Provider<?>> arguments =
                needs.stream().<Provider<?>>map(binder::getProvider).toList();
        Provider<T> provider = () -> {
            try {
                return constructor.newInstance(
                        arguments.stream().map(Provider::get).toArray());
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(key + " cannot be made", e);
            }
        };
        binder.bind(key).toProvider(provider);
    }
}
