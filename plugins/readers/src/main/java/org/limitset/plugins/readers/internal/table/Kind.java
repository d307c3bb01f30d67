package org.limitset.plugins.readers.internal.table;

import java.util.regex.Pattern;

/** What a heading, or the key of a line above a table, can name besides a quantity. Each matches all of its words. */
enum Kind {
    DATE("""
            (obs|observation|start|sample|measurement|tsd)? ?date ?(time|utc|local|stamp|heure|obs( elab)?|[dmy ]{6,})?s?
            |datum( ?(zeit|uhrzeit|tid))?|time ?stamp|zeitstempel|zeitpunkt|tidspunkt|fecha( y? ?hora)?|dato
            |(peak|flood|amax|max(imum)?) (date|dt)|date of (the )?(peak|flood|max(imum)?)( flow)?
            |waarnemingdatum|yyyy ?mm ?dd|päivä(määrä)?|tarih|tanggal|дата|日付|年月日|日期|일자"""),
    /** A date of something other than the flow. */
    STAMP("(.* )?(modified|updated|created|exported|downloaded|retrieved|published|prod|maj)( .*)?"),
    YEAR("year|yr|yyyy|jahr|année|año|agno|anno|jaar|år|rok|vuosi|год|年"),
    WATER_YEAR("(water|hydro(logical)?|flood) ?(year|yr)|wy|(abfluss|hydrologisches |wasser)jahr|année hydrologique"),
    MONTH("month|mon|mnth|mo|mm|monat|mois|mes|mese|maand|månad|måned|miesiąc|měsíc|месяц|月"),
    DAY("day|dd|dy|tag|jour|día|giorno|dag|dzień|den|день|日"),
    DAY_OF_YEAR("doy|yday|jday|day of year|julian( day)?"),
    HOUR("hours?|hr|hh|stunde|heure|hora|時"),
    MINUTE("min(ute|uto)?s?|mi|mn|mm|nn|分"),
    SECOND("sec(ond|onde)?s?|ss?|sek(unden?)?|segundos?|秒"),
    COUNTER("""
            time|event|index|row( ?(id|no|number|names?))?|week|weekday|(water|hydro(logical)?) ?year|unnamed 0
            |object ?id|record( ?(id|no|number))?|count(er)?|(time ?)?step|lfd nr|season|.+ (index|idx|count|counter)|n obs
            |time ?zone|tz|(utc|gmt) offset|(dec(imal)?|frac(tional)?) ?(year|date)|m?jd"""),
    STATION_NUMBER(Kind.PLACE + " ?" + Kind.NUMBER + "|" + Kind.NUMBER + " (d[aeu] |della |de la |of )?" + Kind.PLACE
            + "|(hzb|grdc) (nummer|nr|no)|観測所記号"),
    STATION_ID(Kind.PLACE + " ?(id|key|identifier|identificatie|ref|reference)|id " + Kind.PLACE + "|sta ?id"),
    STATION(Kind.PLACE),
    STATION_NAME(Kind.PLACE + " ?(name|namn|navn|naam|nm)|(nom|nome|nombre|nazwa|libellé) (d[ae] |della |de la )?"
            + Kind.PLACE),
    /** What names the stations of a long table if no other column does, but need not name any above a table. */
    LABEL("id|name|river|location|catchment|basin"),
    UNIT("""
            (ts |parameter ?|flow |discharge |data |value )?(units?( ?(name|code|symbol)| of measure(ment)?)?|einheit)
            |uom|unité|unidade?|unità( di misura)?|enhet|eenheid( code)?|jednostka|jednotka"""),
    PARAMETER("""
            (param(eter|ètre|etro)? ?){1,2}( ?(type )?(name|namn|navn|code|cd|id))?|parametertype name|parm cd
            |(variable|quantity|series)( (name|code|type))?|var|measure|metric|observed property|data ?type
            |(mess)?gr(ö|oe)(ß|ss)e|grandeur( hydro( elab)?)?|grandezza|grootheid( omschrijving)?|exportzeitreihe"""),
    STATISTIC(
            "stat(istic)?( (id|cd|code|name))?|zeitreihe|aggregation|value type|(ts|time ?series) (short ?)?(name|path)"),
    /** What tells apart the series of one quantity at one station. */
    SERIES("(time ?series|ts) id"),
    FLAG("""
            (.* )?(flags?|quality|qualifiers?|qual|qc|qa|qcode|qflag|comments?|remarks?|notes?|status|symbole?|sym|grade
            |approval|completeness|code|estimated|bemerkung(en)?|\\w*status|qualität|statut|qualité|qualification
            |calidad|qualidade|qualità|kvalitet|kwaliteit)( codes?)?|.+ cd|(flag|qual|quality|qc|status|is) .+
            |(interpolation |data )?type?|method|méthode|continuité|agency|provisional|validated|valid|checked
            |approved|filled|infilled|interpolated|korrigert|kontrollert|kennung|estado|tipo( dato)?|fuente"""),
    /** What is the same in every row of a station. */
    GEOGRAPHY("""
            lat(itud[eo]?)?|lon(g|gitud[eo]?)?|(catchment |drainage |basin )?area( km2)?|elev(ation)?|altitude
            |easting|northing|x|y""");

    private static final String PLACE = "(station(en)?|site|gauge|gage|stn|gauging station|(monitoring )?location"
            + "|pegel|mess?stellen?|estación|estação|stazione|stasjon|stanice|stacj[ai]|meetpunt)s?";
    private static final String NUMBER = "(no|nr|n|num|number|nummer|numéro|code|cd|cod|código|codice|kod)";

    private final Pattern words;

    Kind(String words) {
        this.words = Words.pattern(words);
    }

    boolean matches(String text) {
        return text.length() <= Words.LONGEST && words.matcher(text).matches();
    }
}
