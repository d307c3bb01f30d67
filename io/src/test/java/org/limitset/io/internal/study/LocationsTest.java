package org.limitset.io.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.api.InputException;
import org.limitset.io.internal.study.Locations.Place;

class LocationsTest {

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private List<Place> read(String lines, String... stations) throws IOException {
        Path file = Files.writeString(folder.resolve("places.csv"), lines.replace(" / ", "\n"));
        return Locations.read(file, List.of(stations), warnings::add);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,name,lat,lon / 007,Ribble,53.5,-2.75 / other,,north,",
                "Gauges, by latitude and longitude / Longitude (°);Latitude (°);Station name;Code / -2,75;53,5;Ribble;007",
                ",site_no,station_nm,dec_lat_va,dec_long_va / 7,7,Ribble,53.5° N,2.75W",
                "gauge_id\tgauge_name\tgauge_lat\tgauge_lon / 007\tRibble\t53.5\t−2.75 / 007\tRibble\t53.5\t-2.75"
            })
    void findsTheColumnsByTheirHeadings(String lines) throws IOException {
        assertEquals(List.of(new Place("007", "Ribble", 53.5, -2.75)), read(lines, "007"));
        assertEquals(List.of(), warnings);
    }

    @Test
    void namesTheStationsThatHaveNoPlace() throws IOException {
        assertEquals(List.of(new Place("a", "", 1, 2)), read("id,lat,lon / A,1,2 / b,NA,3", "a", "b", "c"));
        assertEquals(
                List.of(
                        folder.resolve("places.csv")
                                + " has no location for stations 'b' (a coordinate is missing on line 3), 'c', which the map leaves out"),
                warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a,53.5,-2.75                      | no line has headings for latitude and longitude
            id,lat,lon / a,53°30',2           | line 2: the latitude '53°30'' is not a number
            id,lat,lon / a,53.5E,2            | line 2: the latitude '53.5E' is not a number
            id,lat,lon / a,-120.5,45          | line 2: the latitude -120.5 is not from -90 to 90
            id,lat,lon / a,53,358000          | line 2: the longitude 358000 is not from -180 to 360
            id,lat,lon / a,53,5,-2,75         | line 2: it has more cells than there are headings
            id,lat,lon / a,53,2 / a,54,2      | line 3: station 'a' already has another location
            id,lat,lon / x,53,2               | no station has a location
            lat,lon / 53,2                    | there is no column of stations
            """)
    void refusesWhatItCannotPlace(String lines, String message) {
        String said = assertThrows(InputException.class, () -> read(lines, "a")).getMessage();
        assertTrue(said.contains("places.csv: " + message), said);
    }
}
