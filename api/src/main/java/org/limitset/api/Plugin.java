package org.limitset.api;

import java.util.List;

/**
 * Something that a study names. A plugin is stateless, has a public constructor without arguments, and is listed in
 * {@code META-INF/services} under the interface of its kind.
 */
public interface Plugin {

    /** Returns the name that studies use: lower-case words joined by hyphens. */
    String name();

    /** Returns one sentence for {@code limitset plugins}. */
    String description();

    /** Returns the options that a study may set. Validation and error messages follow from them. */
    default List<Option<?>> options() {
        return List.of();
    }
}
