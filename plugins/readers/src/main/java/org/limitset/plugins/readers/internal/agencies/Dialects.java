package org.limitset.plugins.readers.internal.agencies;

import java.time.Month;
import java.util.List;
import org.limitset.plugins.readers.internal.table.Dialect;

/** The agencies whose layouts fit the general reader, given a few facts. */
public final class Dialects {
    /** Austria's eHYD. Its titles list the gauge's zero by date, which looks like data. */
    private static final Dialect EHYD = Dialect.marked("^HZB-Nummer:")
            .dataAfter("Werte:")
            .fact("parameter", "^Exportzeitreihe: (?:Abgeleitete .*\\n)?([^,\\s]+)");

    /** Bavaria's Gewässerkundlicher Dienst. */
    private static final Dialect GKD = Dialect.marked("^Messstellen-Nr\\.:");

    /** Switzerland's BAFU. */
    private static final Dialect BAFU = Dialect.marked("Parametereinheit .*Zeitstempel");

    /** Sweden's SMHI. */
    private static final Dialect SMHI = Dialect.marked("^Datum \\(svensk");

    /** Norway's NVE, as vardat: a series is region.station.point.parameter.version. */
    private static final Dialect NVE_VARDAT = Dialect.marked("^DCHA \\d")
            .fact("station", "^DCHA (\\d+\\.\\d+\\.\\d+)")
            .fact("parameter", "^DCHA (?:\\d+\\.){3}(\\d+)")
            .code("1001", "discharge")
            .code("1000", "water level")
            .code("1003|17", "temperature")
            .code("0", "precipitation");

    /** Canada's Water Office.  */
    private static final Dialect WATER_OFFICE = Dialect.marked(
                    "^(\\S+ )?ID (PARAM\\b|Date Parameter/)|\\(PARAM = [12]\\)|\\bPROV_TERR_STATE_LOC\\b")
            .unit("m3/s")
            .code("(1|6|47)(\\.0)?", "discharge")
            .code("(2|3|46)(\\.0)?", "water level")
            .code("5", "water temperature");

    /** The Hydrologic Reference Stations of Australia's Bureau of Meteorology. */
    private static final Dialect BOM =
            Dialect.marked("^,?Hydrologic Reference Stations").fact("station", "^.* \\(([A-Z]{0,2}\\d{5,}[A-Z]?)\\)$");

    /** Brazil's Hidroweb. A month may have both a raw row (1) and a checked one (2). */
    private static final Dialect HIDROWEB = Dialect.marked("^EstacaoCodigo NivelConsistencia .*(Vazao|Cota|Chuva)01")
            .revisions("NivelConsistencia")
            .unit("m3/s");

    /** The other files in a Hidroweb archive. Some have a column of flows, gauged on odd days. */
    private static final Dialect HIDROWEB_SURVEYS =
            Dialect.marked("^EstacaoCodigo NivelConsistencia").holding("gaugings, samples or surveys");

    /** CAMELS for the United States: gauge, year, month, day, flow and flag. */
    private static final Dialect CAMELS_US = Dialect.marked(
                    "\\A\\d{8} \\d{4} \\d\\d? \\d\\d? -?\\d+\\.\\d\\d (A|A:e|A:<|M)$")
            .unit("ft3/s");

    /** CAMELS for Great Britain, Germany and France. */
    private static final Dialect CAMELS_EUROPE = Dialect.marked("\\b(discharge_vol(_obs)?|tsd_q_l)( |$)")
            .heading("tsd_q_l", "discharge (l/s)")
            .heading("discharge_vol", "discharge_vol (m3/s)")
            .heading("discharge_vol_obs", "discharge_vol_obs (m3/s)")
            .heading("discharge_spec", "discharge_spec (mm/d)")
            .heading("discharge_spec_obs", "discharge_spec_obs (mm/d)");

    /** England's Environment Agency. A measure is station-parameter-statistic-seconds-unit. */
    private static final Dialect ENVIRONMENT_AGENCY = Dialect.marked("environment\\.data\\.gov\\.uk/\\S+/measures/")
            .code(".*-flow-(min|max)-.*", "min/max flow")
            .code(".*-flow-.*-m3_?s(-.*)?", "flow (m3/s)")
            .code(".*-(level|gw)-.*", "water level")
            .code(".*-rainfall-.*", "rainfall")
            .stationInCode("/measures/([^/]+?)-flow-")
            .subDailyCodes(".*-flow-i-.*")
            .page(100_000);

    /** France's Hub'Eau, which gives flows in l/s and heights in mm. */
    private static final Dialect HUB_EAU = Dialect.marked("\\bresultat_obs")
            .code("QmnJ|QmJ|QmM|Q", "débit")
            .code("QI[NX]\\w+", "min/max")
            .code("H\\w*", "water level")
            .unit("l/s");

    /** The US Geological Survey's statistics of each day, month or year. */
    private static final Dialect USGS_STATISTICS =
            Dialect.marked("\\bsite_no\\b.* (mean|p50)_va\\b").holding("statistics over many days or years");

    /** The US Geological Survey's peaks, as RDB or from its Water Data API. */
    private static final Dialect USGS_PEAKS = Dialect.marked(
                    "\\bsite_no\\b.* peak_va\\b|^(?=.*\\bmonitoring_location_id\\b).*\\bpeak_since\\b|^(?=.*\\bmonitoring_location_id\\b)(?!.*\\bstatistic_id\\b).*\\bwater_year\\b")
            .peaks(Month.OCTOBER)
            .heading("peak_va", "peak_va (ft3/s)")
            .code("0*60", "discharge (ft3/s)")
            .code("0*65", "gage height");

    /** The US Geological Survey's Water Data API, and the tables that its dataRetrieval packages give. */
    private static final Dialect USGS = Dialect.marked(
                    "\\bmonitoring_location_id\\b|\\b(parm_cd|X_00060_00003|00060_Mean)\\b")
            .code("0*6[01]|72137", "discharge (ft3/s)")
            .code("3020[89]", "discharge (m3/s)")
            .code("0*45", "rainfall")
            .code("8015[45]", "sediment")
            .code("0*8", "median")
            .otherCodes("\\d{1,5}")
            .code("0*65", "gage height")
            .code("0*10", "water temperature")
            .code("0*[12]", "min/max")
            .code("0*(3|11)", "mean")
            .heading("X_00060_00003", "discharge (ft3/s)")
            .heading("00060_Mean", "discharge (ft3/s)");

    public static final List<Dialect> ALL = List.of(
            EHYD,
            GKD,
            BAFU,
            SMHI,
            NVE_VARDAT,
            WATER_OFFICE,
            BOM,
            HIDROWEB,
            HIDROWEB_SURVEYS,
            CAMELS_US,
            CAMELS_EUROPE,
            ENVIRONMENT_AGENCY,
            HUB_EAU,
            USGS_STATISTICS,
            USGS_PEAKS,
            USGS);

    private Dialects() {}
}
