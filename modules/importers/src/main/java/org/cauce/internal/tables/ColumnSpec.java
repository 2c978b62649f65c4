package org.cauce.internal.tables;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/**
 * A column that a table may have.
 *
 * @param labels its own name and label, which outrank a heading that other columns may have too
 * @param names all its headings, as {@link #plain} spells them
 * @param words for a column that holds no numbers: what to store for each plain spelling; any text, if that is empty
 * @param codes the label of each word that may be stored
 */
public record ColumnSpec(
        String name,
        Text label,
        Quantity quantity,
        boolean required,
        Set<String> labels,
        Set<String> names,
        Optional<Map<String, String>> words,
        Map<String, Text> codes) {
    private static final String CHAINAGE =
            "chainage,cadenamiento,cad,kilometraje,km,pk,abscisa,progresiva,river station,p k,kilometro,abs,prog";
    private static final String ACROSS =
            "station,estacion,est,sta,distance,distancia,dist,offset,x,distancia horizontal,distancia transversal";
    private static final String HEIGHT = "elevation,elevacion,elev,cota,z,y,el";
    private static final String LEVEL = "level,nivel,water level,nivel del agua,stage,ws,wse,sla,h";
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("chainage", CHAINAGE),
            Map.entry("station", ACROSS),
            Map.entry("x", CHAINAGE + "," + ACROSS),
            Map.entry("at", CHAINAGE + "," + ACROSS),
            Map.entry("elevation", HEIGHT + ",nivel,level,cota terreno,cota del terreno,terreno,ground"),
            Map.entry("bed", HEIGHT + ",plantilla,fondo,rasante,invert"),
            Map.entry("level", LEVEL + "," + HEIGHT),
            Map.entry(
                    "upstreamLevel", LEVEL + "," + HEIGHT + ",nivel aguas arriba,upstream level,aguas arriba,upstream"),
            Map.entry("downstreamLevel", "nivel aguas abajo,downstream level,aguas abajo,downstream"),
            Map.entry("tailwaterLevel", "nivel aguas abajo,downstream level,tailwater level,tailwater,aguas abajo"),
            Map.entry("discharge", "discharge,flow,gasto,caudal,q"),
            Map.entry("depth", "depth,tirante,calado,profundidad,y"),
            Map.entry("measured", "depth,tirante,calado,y"),
            Map.entry("time", "time,tiempo,t,hora"),
            Map.entry("opening", "opening,abertura,apertura,a,w"),
            Map.entry(
                    "value",
                    "value,valor,discharge,flow,gasto,caudal,q,opening,abertura,apertura,depth,tirante,target depth,tirante objetivo"),
            Map.entry("length", "length,longitud,l"),
            Map.entry("slope", "slope,pendiente,s,s0"),
            Map.entry("n", "n,manning,manning n,manning s n,n manning,n de manning,rugosidad,roughness"));

    /** A column of numbers, known by its name, its label in either language, and the usual synonyms. */
    public static ColumnSpec number(String name, Text label, Quantity quantity, boolean required) {
        Set<String> labels = Stream.concat(Stream.of(name), spellings(label))
                .map(ColumnSpec::plain)
                .collect(Collectors.toSet());
        Stream<String> common = Texts.COMMON.has(name) ? spellings(Texts.COMMON.get(name)) : Stream.empty();
        return new ColumnSpec(
                name,
                label,
                quantity,
                required,
                labels,
                Stream.of(
                                labels.stream(),
                                common,
                                Arrays.stream(SYNONYMS.getOrDefault(name, name).split(",")))
                        .flatMap(some -> some)
                        .map(ColumnSpec::plain)
                        .collect(Collectors.toSet()),
                Optional.empty(),
                Map.of());
    }

    /** The same column, known by some more headings, between commas. */
    ColumnSpec or(String headings) {
        return new ColumnSpec(
                name,
                label,
                quantity,
                required,
                labels,
                Stream.concat(names.stream(), Arrays.stream(headings.split(",")))
                        .collect(Collectors.toSet()),
                words,
                codes);
    }

    /** The same column, not known by some headings that mean something else here. */
    ColumnSpec without(String headings) {
        Set<String> others = new HashSet<>(names);
        Arrays.stream(headings.split(",")).forEach(others::remove);
        return new ColumnSpec(name, label, quantity, required, labels, others, words, codes);
    }

    /** The same column, holding any text. */
    ColumnSpec ofText() {
        return ofWords(Map.of());
    }

    private static Stream<String> spellings(Text text) {
        return Arrays.stream(Language.values()).map(language -> text.in(Presentation.plain(language)));
    }

    /** The same column, holding one of some codes, each of which may also be written as its label. */
    public ColumnSpec ofWords(Map<String, Text> known) {
        Map<String, String> spellings = new HashMap<>();
        // A label that two codes share stands for neither.
        known.forEach((code, text) -> spellings(text)
                .flatMap(whole -> Stream.of(whole, whole.replaceFirst("^\\d+ · ", "")))
                .forEach(spelling ->
                        spellings.merge(plain(spelling), code, (one, other) -> one.equals(other) ? one : "")));
        known.keySet().forEach(code -> spellings.put(plain(code), code));
        return new ColumnSpec(name, label, quantity, required, labels, names, Optional.of(spellings), known);
    }

    /** What a stored word is shown as. */
    public Text labelOf(String code) {
        return codes.getOrDefault(code, Text.literal(code));
    }

    /** In lower case, with no accents or punctuation. */
    static String plain(String text) {
        return java.text.Normalizer.normalize(text, java.text.Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip();
    }
}
