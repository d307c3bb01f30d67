package org.limitset.engine.internal.network.integral;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.limitset.engine.internal.Lazy;

/** Results by key, each computed once however many threads ask, and forgotten if they are very many or memory is short. */
final class Memo<K, V> {
    /** More than a bootstrap's queries and χ curves need at once. */
    private static final int MOST = 4096;

    private final Map<K, SoftReference<Supplier<V>>> known = new LinkedHashMap<>(16, 0.75f, true);

    V get(K key, Supplier<V> source) {
        return entry(key, source).get();
    }

    private synchronized Supplier<V> entry(K key, Supplier<V> source) {
        SoftReference<Supplier<V>> reference = known.get(key);
        Supplier<V> entry = reference == null ? null : reference.get();
        if (entry == null) {
            entry = new Lazy<>(source);
            known.put(key, new SoftReference<>(entry));
        }
        if (known.size() > MOST) {
            known.remove(known.keySet().iterator().next());
        }
        return entry;
    }
}
