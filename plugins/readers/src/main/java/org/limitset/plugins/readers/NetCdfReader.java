package org.limitset.plugins.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.limitset.api.InputException;
import org.limitset.api.internal.Archive;
import org.limitset.plugins.readers.internal.netcdf.ClassicFile;
import org.limitset.plugins.readers.internal.netcdf.Hdf5File;
import org.limitset.plugins.readers.internal.netcdf.TimeSeries;
import org.limitset.plugins.readers.internal.netcdf.Variable;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.Request;
import org.limitset.plugins.readers.internal.table.Table;
import org.limitset.plugins.readers.internal.text.Keys;

/** Time series in NetCDF. This class only recognises a file, so that no HDF5 library is loaded for others. */
public final class NetCdfReader extends BundledReader {
    private static final Pattern CLASSIC = Pattern.compile("434446(01|02|05).*");
    private static final String HDF5 = "894844460d0a1a0a";

    public NetCdfReader() {
        super(
                "netcdf",
                "Time series of stations in NetCDF, classic or version 4.",
                Keys.common(Keys.COLUMNS, Keys.KNOWN_STATIONS, Keys.STATION_COLUMN));
    }

    @Override
    public Match recognise(Path file) throws IOException {
        String signature = Archive.signature(file, 8);
        return signature.equals(HDF5) || CLASSIC.matcher(signature).matches() ? Match.CERTAIN : Match.NO;
    }

    @Override
    Observations scan(Path file, Request request) throws IOException {
        return request.collect(observations -> {
            Consumer<List<Variable>> scan =
                    variables -> new TimeSeries(variables, request.options(), observations).read(Table.nameOf(file));
            try {
                if (Archive.signature(file, 8).equals(HDF5)) {
                    Hdf5File.read(file, scan);
                } else {
                    ClassicFile.read(file, scan);
                }
            } catch (InputException e) {
                throw e;
            } catch (RuntimeException e) {
                // A damaged part shows as whatever exception its parsing runs into.
                throw new InputException(
                        "the NetCDF file is damaged, cut short or uses a feature that is not read ("
                                + Objects.toString(e.getMessage(), "it ends too soon")
                                + "); download it again, or convert it with nccopy",
                        e);
            }
        });
    }
}
