package org.limitset.plugins.readers.internal.series;

import java.io.IOException;
import java.util.List;
import org.limitset.api.Options;

/**
 * What is asked of a reader.
 *
 * @param peaks whether flood peaks are wanted, rather than daily flows
 */
public record Request(Options options, boolean peaks) {

    /** One pass through a file. */
    public interface Pass {
        void read(Observations observations) throws IOException;
    }

    /**
     * Reads a file. That takes a second pass only if its later rows show that earlier dates or numbers were misread.
     *
     * @param delimiter what separates its cells, which is a hint at its decimal mark
     */
    public Observations collect(char delimiter, Pass pass) throws IOException {
        Dates dates = new Dates(options);
        Numbers numbers = new Numbers(options, delimiter);
        Observations observations = new Observations(this, dates, numbers);
        pass.read(observations);
        boolean misreadNumbers = numbers.mark().settle();
        if (dates.settle() || misreadNumbers) {
            numbers.declareMissing(List.of());
            observations = new Observations(this, dates, numbers);
            pass.read(observations);
            dates.settle();
        }
        return observations;
    }

    /** Reads a file in a format whose numbers have a decimal point. */
    public Observations collect(Pass pass) throws IOException {
        return collect(Numbers.POINT_EXPECTED, pass);
    }
}
