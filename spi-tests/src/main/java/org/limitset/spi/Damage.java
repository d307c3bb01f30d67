package org.limitset.spi;

import java.nio.charset.StandardCharsets;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/**
 * A fault in a file: some bytes replaced by a text.
 *
 * @param place where, as a share of the file's length
 * @param removed how many bytes are lost, as far as there are any
 */
record Damage(double place, int removed, String inserted) {

    static Arbitrary<Damage> any() {
        return Combinators.combine(
                        Arbitraries.doubles().between(0, 1).ofScale(3).withDistribution(RandomDistribution.uniform()),
                        Arbitraries.of(0, 1, 2, 5, 20, Integer.MAX_VALUE),
                        Arbitraries.of(
                                "", "\n", "\r", ",", ";", "\t", " ", "\"", "#", "-", ".", "x", "99", "1e999", "\0",
                                "ÿ"))
                .as(Damage::new);
    }

    byte[] applyTo(byte[] content) {
        String text = new String(content, StandardCharsets.ISO_8859_1);
        int from = (int) (place * text.length());
        int to = from + Math.min(removed, text.length() - from);
        return (text.substring(0, from) + inserted + text.substring(to)).getBytes(StandardCharsets.ISO_8859_1);
    }
}
