package org.limitset.plugins.readers.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limitset.api.internal.NotFlows;
import org.limitset.api.internal.Units;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.text.Numerals;
import org.limitset.plugins.readers.internal.text.Row;

/** What a heading, or a cell in a column of parameters, says was measured. */
public enum Quantity {
    /** Flow, and nothing of where: {@code Mean daily discharge}. */
    FLOW,
    /** The flow of some place: {@code Q_Passau}, {@code Avon (m3/s)}. */
    NAMED_FLOW,
    /** Whatever the file is about: {@code value}, {@code Mittelwert}. */
    VALUE,
    /** What may stand beside the day's mean: its maximum, its minimum, a simulation. */
    VARIANT,
    /** Stage, weather, water quality. */
    OTHER,
    /** A letter that is stage or weather beside a flow, but may well name a station. */
    LETTER,
    /** Nothing that is known, so perhaps a station. */
    UNKNOWN;

    private static final String FLOW_WORDS = """
            flows?|discharges?|runoff|gdf|abflu(ss|ß)|durchflu(ss|ß)|débits?|caudal(es)?|cabal|gasto|vazão|vazões
            |portat[ae]|afvoer|debiet|vattenföring|flöde|vann?dføring|vannføring|virtaama|rennsli|przepływ|průtok
            |prietok|pretok|proto?k|vízhozam|debi|debitas|vooluhulk|caurplūdums|παροχή|расход|витрата|.*流量.*|.*유량.*""";
    private static final String VALUE_WORDS = """
            values?|val|obs|observed|observations?|mean|average|avg|result|resultat|measurement|wert|werte|mittel
            |valeur|moyenne|valor|valore|media|(numerieke)?waarde|värde|verdi|værdi|wartość|hodnota|значение""";
    private static final String QUALIFIERS = """
            daily|day|gauged|measured|recorded|river|stream|water|course|rate|vol|volume|volumetric|spec|specific
            |naturali[sz]ed|corrected|raw|final|filled|adjusted|validated|instantaneous|data|series|cubic|feet|met(er|re)s?|second|sec|cfs|cms|cumecs?
            |tages|täglich(er)?|mittlerer|mess|moyen|journaliers?|elab|medio|diari[oa]|giornalier[ao]|dygns?|døgn
            |middel|medel|dag|gemiddelde?|dobowy|średni|denní|průměrný|воды""";

    private enum Word {
        FLOW(compound(FLOW_WORDS) + "|m?q(obs|mean|avg|d|day|daily|j|mj|jm|md)?(mm|ls|m3s|cms|cfs)?|00060"),
        VALUE(compound(VALUE_WORDS) + "|00003"),
        QUALIFIER("(" + QUALIFIERS + "){1,2}|m3s?|ft3|ls|lps|ml|mld|mm|mmd|mmday|24h|\\d\\d?[ap]m"),
        /** A qualifier only between other words. */
        LINK("of|per|at|to|in|en|de|du|del|di|the"),
        VARIANT(
                "q?(m(in|ax)(im(um|[aoe]|al))?|sim)|median|simulated|modell?ed|forecast|predicted|peak|tagesm(in|ax)imum|[hn]q"),
        /** No part of a place's name. */
        OTHER("""
                (luft|wasser|water|air|vatten|vattendrags|vann)?temperat\\w+|t(min|max|mean|avg|air|as)|precip\\w*|prcp
                |rainfall|snowfall|evapo\\w*|humidity|radiation|pressure|windspeed|velocity|turbidity|conductivity
                |conductance|salinity|sediment|oxygen|baseflow|waterlevel|gageheight|groundwater|moisture|wasserstand
                |pegelstand|niederschlag|verdunstung|hauteur|pluviométrie|lluvia|chuvas?|cotas?|pioggia|livello|altezza
                |vattenstånd|nederbörd|vann?dstand|vannstand|nedbør|waterstand|waterhoogte|neerslag|vedenkorkeus|vodostaj
                |vízállás|уровень|.*水位.*|.*雨量.*|.*수위.*"""),
        /** Also found in the names of places. */
        OTHER_OR_NAME("""
                stage|levels?|height|depth|temp|rain|snow|wind|speed|storage|swe|peti?|aet|etp|evap|ppt|prec
                |ptot|srad|dayl|cloud|ssc|tss|niveau|pluie|nivel|altura"""),
        /** Qualifies stage or weather, but not flow. */
        SETTING(
                "air|suspended|dissolved|load|concentration|equivalent|component|cover|[uv]|gauge|gage|total|sum|potential|surface|soil|relative|eau|agua|2m|10m"),
        NUMBER("\\d+"),
        NAME(".*");

        private final Pattern words;

        Word(String words) {
            this.words = Words.pattern(words);
        }

        static Word of(String word) {
            if (Numerals.isWhole(word) && !word.startsWith("000")) {
                return NUMBER;
            }
            return Stream.of(values())
                    .filter(kind -> kind.words.matcher(word).matches())
                    .findFirst()
                    .orElse(NAME);
        }

        /** German and the Nordic languages join their words, as do many programmers. */
        private static String compound(String core) {
            return "(%s|mean|mittel){0,2}(%s)(%1$s|obs|mean|werte?){0,1}".formatted(QUALIFIERS, core);
        }
    }

    private static final Pattern FLOW_CODE = Pattern.compile("q (mn? j|l|m3 s|mm d)|qmn? j|(x|\\d+) 00060 00003");
    private static final Pattern LETTERS = Pattern.compile("[pethwn]|pe|et[o0]?|vp|rh|wl|ph|gh");
    private static final Pattern LAST_BRACKETS = Pattern.compile("[(\\[]([^(\\[]*)[)\\]]$");
    private static final Pattern PLACE = Pattern.compile("\\d{3,}|\\p{Lu}\\p{Ll}{2}[^/]*");
    private static final Pattern OTHER_UNIT = Pattern.compile(
            "(?iu)[cm]?m ?(ü|u|a|n|s\\.?l|s\\.?n|ö)[. a-z]{1,8}|c?m|ft|feet|met(er|re)s?|.?[°º] ?[cf]|℃|deg\\w* ?[cf]\\w*"
                    + "|%|[hk]pa|[mkµ]?g/(l|s|m[3³])|w/m[2²]|m/s|[µu]s/cm|[nf][tn]u|in(ch(es)?)?|ft/s(ec)?|mph|km/h|pp[mt]|psu|(t|tons?|tonnes?|kg)/(d|day|yr|a)");

    /** Whether this is flow by its own account. */
    boolean isFlow() {
        return this == FLOW || this == NAMED_FLOW;
    }

    /** Whether a unit is known to be no unit of flow. Millimetres may be a day's runoff. */
    static boolean isOtherUnit(String unit) {
        return OTHER_UNIT.matcher(unit).matches();
    }

    public static Quantity of(Heading heading) {
        String name = heading.name();
        boolean volume = !heading.unit().isEmpty() && Units.convertible().contains(heading.unit());
        if (name.length() > Words.LONGEST) {
            return UNKNOWN;
        }
        String plain = FLOW_CODE.matcher(heading.words()).matches() ? "q" : heading.words();
        List<Word> words = words(plain);
        boolean flow = words.contains(Word.FLOW);
        Matcher brackets = LAST_BRACKETS.matcher(name);
        String bracket = brackets.find() ? brackets.group(1) : "";
        boolean otherUnit = isOtherUnit(heading.unit()) || isOtherUnit(bracket);
        if (!volume && (words.contains(Word.OTHER) || (otherUnit && !flow) || endsInOther(words, plain))) {
            return OTHER;
        }
        boolean placeInBrackets = PLACE.matcher(bracket).matches()
                && words(Words.of(bracket)).stream().allMatch(word -> word == Word.NAME || word == Word.NUMBER);
        if (!placeInBrackets && words.stream().allMatch(word -> word.compareTo(Word.VARIANT) <= 0)) {
            if (words.contains(Word.VARIANT) || words(Words.of(name, true)).contains(Word.VARIANT)) {
                return VARIANT;
            }
            if (flow || (volume && (words.isEmpty() || words.contains(Word.VALUE)))) {
                return FLOW;
            }
            if (words.contains(Word.VALUE)) {
                return VALUE;
            }
        }
        return flow || volume ? NAMED_FLOW : LETTERS.matcher(plain).matches() ? LETTER : UNKNOWN;
    }

    public static Quantity ofName(String name) {
        return Heading.of(name).quantity();
    }

    /** Whether a name is that of a flag, a counter, a coordinate or a part of a date. */
    public static boolean isLabel(String name) {
        return Heading.of(name)
                .is(Kind.FLAG, Kind.COUNTER, Kind.GEOGRAPHY, Kind.YEAR, Kind.MONTH, Kind.DAY, Kind.DAY_OF_YEAR);
    }

    /** Whether the name of a parameter is that of stage, weather or the like. */
    public static boolean isOther(String parameter) {
        Quantity quantity = Heading.of(parameter).quantity();
        return quantity == OTHER || quantity == LETTER;
    }

    /** Whether a title names stage, weather or the like, and says nothing else: "Daily mean water level (m)". */
    static boolean isTitleOfOther(String title) {
        Heading heading = Heading.of(title);
        List<Word> words = words(heading.words());
        return heading.quantity() == OTHER
                && (words.size() > 1
                        || title.codePoints().anyMatch(Character::isIdeographic)
                        || !heading.name().equals(title)
                        || title.endsWith("]")
                        || title.endsWith(")"))
                && (words.contains(Word.OTHER) || words.contains(Word.OTHER_OR_NAME))
                && ((!words.contains(Word.NAME) && !words.contains(Word.NUMBER))
                        || (words.contains(Word.OTHER)
                                && title.matches(".*[)\\]]")
                                && isOtherUnit(title.replaceAll(".*[(\\[]|.$", ""))));
    }

    /** Returns "minima" or "maxima" if the name of a series says that it holds those, and not means. */
    public static Optional<String> extreme(String name) {
        String words = name.length() > Words.LONGEST ? "" : Words.of(name);
        return Stream.of("min", "max")
                .filter(kind -> words.matches("(.* )?(q|tages|day|daily)?" + kind + "(im(um|[aoe]|al))?( .*)?"))
                .filter(kind -> !words.matches(".*(mean|mittel|average|\\d ?min\\b).*"))
                .map(kind -> kind + "ima")
                .findFirst();
    }

    /** Refuses a series of minima, which say nothing of floods, and warns of maxima where daily means are expected. */
    public static void checkExtreme(String name, boolean insisted, Observations observations) {
        extreme(name).ifPresent(kind -> {
            String content = kind + " (" + Row.quoted(name) + ")";
            if (kind.equals("minima") && !insisted) {
                throw NotFlows.because(
                        "it holds " + content + ", not daily means", "download daily mean discharge instead");
            }
            if (!observations.wantsPeaks()) {
                observations.warn("it holds " + content + ", not daily means");
            }
        });
    }

    /** Whether a text has a word for flow. */
    public static boolean mentionsFlow(String text) {
        return text.length() <= Words.LONGEST && words(Words.of(text)).contains(Word.FLOW);
    }

    /** Returns words or a unit of another quantity for a message, with the quantity in English if it is a common one. */
    public static String described(String text) {
        String words = Words.of(text);
        String quantity = Stream.of(
                        Map.entry("temperatures", ".*temp.*|(deg )?[cf]"),
                        Map.entry("rainfall", ".*(precip|rain|niederschlag|chuva|lluvia|pluie).*"),
                        Map.entry(
                                "water levels",
                                ".*(level|stage|height|stand|hauteur|niveau|nivel|cota|livello).*|(.* )?(c?m|ft)|[hw]"))
                .filter(known -> words.matches(known.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
        return quantity.isEmpty() ? Row.quoted(text) : quantity + " (" + Row.quoted(text) + ")";
    }

    /** Returns the place whose maximum, minimum or simulation a heading such as {@code Avon_max} is. */
    static Optional<String> variantOf(Heading heading) {
        String words = heading.words();
        int last = words.lastIndexOf(' ');
        return last > 0 && words.length() <= Words.LONGEST && Word.of(words.substring(last + 1)) == Word.VARIANT
                ? Optional.of(words.substring(0, last))
                : Optional.empty();
    }

    private static List<Word> words(String text) {
        List<Word> words = Stream.of(text.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .map(Word::of)
                .collect(Collectors.toCollection(ArrayList::new));
        if (!words.isEmpty() && words.get(words.size() - 1) == Word.LINK) {
            words.set(words.size() - 1, Word.NAME);
        }
        return words;
    }

    /** "Avon stage" and "rain_mm" are other quantities, while "Snow Creek", "Wind River" and "Lech at Rain" are places. */
    private static boolean endsInOther(List<Word> words, String text) {
        int last = words.lastIndexOf(Word.OTHER_OR_NAME);
        return last >= 0
                && !words.subList(last, words.size()).contains(Word.FLOW)
                && (!words.subList(last, words.size()).contains(Word.NAME)
                        || text.matches("(stage|level|temp|rain) [a-z]{1,2}\\d*"))
                && !text.matches("(.* )?(at|near|nr|bei|am) .*|(wind|snow|rain) (river|stream|water)( .*)?");
    }
}
