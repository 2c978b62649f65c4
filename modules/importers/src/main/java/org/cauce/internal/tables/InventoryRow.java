package org.cauce.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.cauce.platform.Starters;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;

/** One row of a district's inventory: a reach, a structure, a turnout or a lateral. */
record InventoryRow(String sheet, String canal, Kind kind, TableReader.Row row) {
    private static final Texts TEXTS = TableException.TEXTS;

    /** In the order in which their words are tried, so that a side weir is not taken for a weir. */
    enum Kind {
        SPILLWAY("vertedor(es)? lateral|vertedero lateral|demasias|desfogue|aliviadero|side weir|spillway|wasteway"),
        LATERAL("lateral|sublateral|ramal|branch|bocatoma"),
        TURNOUT("toma|turnout|offtake|outlet|delivery"),
        SIPHON("sifon|siphon|syphon"),
        CULVERT("alcantarilla|culvert"),
        BRIDGE("puente|bridge"),
        RADIAL("radial|tainter"),
        WEIR("vertedor|vertedero|weir|pico de pato|duckbill"),
        CHECK("represa|compuerta|retencion|check|gate|sluice|regulator"),
        DROP("caida|salto|drop|fall"),
        REACH("tramo|reach|canal|rapida|chute|revestido|tuberia|pipe"),
        OTHER("");

        private final Pattern words;

        Kind(String words) {
            this.words = Pattern.compile(".*\\b(" + words + ").*");
        }

        static Kind of(String text) {
            return Arrays.stream(values())
                    .filter(kind -> kind.words.matcher(ColumnSpec.plain(text)).matches())
                    .findFirst()
                    .orElse(OTHER);
        }
    }

    static final List<ColumnSpec> COLUMNS = List.of(
            text("canal", "nombre del canal,canal name,channel"),
            text("type", "tipo,kind,elemento,estructura,structure,obra,tipo de estructura,tipo de obra,concepto,item"),
            text("name", "nombre,id,clave,code,codigo,toma,turnout,tramo,reach"),
            ColumnSpec.number("chainage", TEXTS.get("chainage"), Quantity.CHAINAGE, false)
                    .or(
                            "from,start,at,station,estacion,del,de,desde,inicio,inicial,km inicial,km inicio,km i,cadenamiento inicial,progresiva inicial,abscisa inicial,pk inicial,start chainage,ubicacion,begin,begin sta,begin station,start sta,start station,from sta,from station,sta"),
            own(
                    "end",
                    Quantity.CHAINAGE,
                    "to,al,a,hasta,fin,final,km final,km fin,km f,cadenamiento final,progresiva final,abscisa final,pk final,end chainage,end sta,end station,to sta,to station"),
            common("length", Quantity.DISTANCE, "long,largo"),
            ColumnSpec.number("bed", Texts.COMMON.get("bed"), Quantity.LENGTH, false)
                    .without("plantilla,z,y")
                    .or(
                            "cota inicial,cota plantilla,elevacion de plantilla,bed level,cota de fondo,rasante inicial,cota de plantilla inicial,elevacion inicial,start invert,upstream invert"),
            own(
                    "endBed",
                    Quantity.LENGTH,
                    "cota final,rasante final,cota de plantilla final,elevacion final,end invert,downstream invert,end bed"),
            common("slope", Quantity.SLOPE, "bed slope,so"),
            common("bottomWidth", Quantity.LENGTH, "b,plantilla,base,solera,ancho de solera,ancho plantilla,bed width"),
            common("sideSlope", Quantity.SIDE_SLOPE, "z,m,t,k,taludes"),
            common("height", Quantity.LENGTH, "h,alto,altura total,altura de bordo,bank height"),
            ColumnSpec.number("depth", Texts.COMMON.get("depth"), Quantity.DEPTH, false)
                    .or("d,tirante normal,tirante de diseno,tirante objetivo,target depth,design depth"),
            common("freeboard", Quantity.LENGTH, "bl,b l,libre bordo,borde libre"),
            common("diameter", Quantity.LENGTH, "diam,dia"),
            common("n", Quantity.MANNING, "n"),
            common(
                    "discharge",
                    Quantity.DISCHARGE,
                    "demanda,demand,capacidad,capacity,gasto de diseno,caudal de diseno,design flow"),
            common("width", Quantity.LENGTH, "ancho de compuerta,gate width"),
            own(
                    "count",
                    Quantity.COUNT,
                    "cantidad,numero de compuertas,compuertas,gates,barriles,barrels,no de compuertas,n de compuertas,num de compuertas,no compuertas,number of gates,no of gates,no de barriles,no de tubos"),
            own("crestHeight", Quantity.LENGTH, "cresta,p,crest,altura de cresta"),
            ColumnSpec.number("opening", Texts.COMMON.get("opening"), Quantity.LENGTH, false)
                    .without("a,w"),
            common("drop", Quantity.LENGTH, "desnivel,fall"),
            text("parent", "sale de,deriva de,canal de origen,origen,canal padre,source,from canal,leaves"),
            own(
                    "parentAt",
                    Quantity.CHAINAGE,
                    "km de origen,km origen,en el,km de la toma,parent chainage,from chainage,leaves at"));

    /** An empty canal is that of the row above. With no type, a row has its sheet's, or else the one that its numbers suggest. */
    static List<InventoryRow> of(TableReader.Read read, boolean several) {
        List<InventoryRow> rows = new ArrayList<>();
        String canal = "";
        for (TableReader.Row row : read.rows()) {
            canal = row.has("canal") ? row.text("canal") : canal;
            Kind kind = Kind.of(row.has("type") ? row.text("type") : read.sheet());
            if (kind == Kind.OTHER && !row.has("type")) {
                kind = row.has("bottomWidth") || row.has("end")
                        ? Kind.REACH
                        : row.has("discharge") ? Kind.TURNOUT : Kind.of(row.text("name"));
            }
            if (row.values().entrySet().stream()
                    .anyMatch(value ->
                            !value.getKey().equals("canal") && !value.getValue().isEmpty())) {
                rows.add(new InventoryRow(several ? read.sheet() : "", canal, kind, row));
            }
        }
        return rows;
    }

    OptionalDouble number(String column) {
        return row.has(column) ? OptionalDouble.of(row.number(column)) : OptionalDouble.empty();
    }

    double required(String column) throws TableException {
        return number(column)
                .orElseThrow(() -> fault(
                        "needs",
                        COLUMNS.stream()
                                .filter(spec -> spec.name().equals(column))
                                .findFirst()
                                .orElseThrow()
                                .label()));
    }

    /** Its own, or that between its two chainages. */
    OptionalDouble length() {
        return row.has("chainage") && row.has("end")
                ? OptionalDouble.of(Starters.round(row.number("end") - row.number("chainage"), 10))
                : number("length");
    }

    /** Its name, or else its type and its chainage. */
    String name() {
        return row.has("name")
                ? row.text("name")
                : (row.text("type") + " "
                                + number("chainage").stream()
                                        .mapToObj(Chainages::written)
                                        .findFirst()
                                        .orElse(""))
                        .strip();
    }

    TableException fault(String key, Object... arguments) {
        return new TableException(
                sheet.isEmpty() ? "atRow" : "atSheetRow", row.line(), TEXTS.get(key, arguments), sheet);
    }

    private static ColumnSpec common(String name, Quantity quantity, String headings) {
        return ColumnSpec.number(name, Texts.COMMON.get(name), quantity, false).or(headings);
    }

    private static ColumnSpec own(String name, Quantity quantity, String headings) {
        return ColumnSpec.number(name, TEXTS.get("column." + name), quantity, false)
                .or(headings);
    }

    private static ColumnSpec text(String name, String headings) {
        return own(name, Quantity.NUMBER, headings).ofText();
    }
}
