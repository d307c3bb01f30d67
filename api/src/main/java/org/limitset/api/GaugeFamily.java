package org.limitset.api;

/**
 * A named family of gauge functions. It becomes a function in two steps: {@link #form} settles the number of stations
 * and the options, and {@link GaugeForm#at} the parameters.
 */
public interface GaugeFamily extends Plugin {

    /** Returns the most stations that the family can join; by default it is for pairs. */
    default int maxSize() {
        return 2;
    }

    /**
     * Returns the family's form for one clique.
     *
     * @throws InputException if the options do not suit the clique
     */
    GaugeForm form(GaugeContext context);
}
