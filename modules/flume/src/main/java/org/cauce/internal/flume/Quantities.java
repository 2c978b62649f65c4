package org.cauce.internal.flume;

import static org.cauce.internal.flume.FlumeModule.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.SectionState;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Warning;
import org.cauce.platform.report.Worksheet;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.jspecify.annotations.Nullable;

/** The concrete and mesh of a flume. Its developed width is the inner perimeter and two thicknesses. */
final class Quantities {
    private record Material(String name, Quantity quantity, OptionalDouble share, double amount, OptionalDouble price) {
        OptionalDouble cost() {
            return price.stream().map(each -> each * amount).findFirst();
        }
    }

    private final FlumeInputs.Construction inputs;
    private final Section section;
    private final double length;
    private final double perimeter;
    private final double width;
    private final double concrete;
    private final double mesh;
    private final double rolls;
    private final List<Material> materials;

    private Quantities(FlumeInputs.Construction inputs, SolvedFlume solved) {
        double total = inputs.cement() + inputs.gravel() + inputs.sand() + inputs.water();
        if (Math.abs(total - 100) > 0.05) {
            throw StudyException.of(TEXTS, "mixNotWhole", "construction.cement", Quantity.PERCENT.of(total));
        }
        this.inputs = inputs;
        section = solved.section();
        length = solved.length();
        perimeter = section.at(section.height()).wettedPerimeter();
        width = perimeter + 2 * inputs.thickness();
        concrete = width * inputs.thickness() * length;
        mesh = width * length;
        rolls = Math.ceil(mesh / inputs.rollArea() - 1e-9);
        materials = List.of(
                part("cement", inputs.cement(), inputs.cementPrice()),
                part("gravel", inputs.gravel(), inputs.gravelPrice()),
                part("sand", inputs.sand(), inputs.sandPrice()),
                part("water", inputs.water(), inputs.waterPrice()),
                new Material("rolls", Quantity.COUNT, OptionalDouble.empty(), rolls, optional(inputs.rollPrice())));
    }

    static void addTo(Report.Builder report, SolvedFlume solved) {
        FlumeInputs.Construction construction = solved.inputs().construction();
        if (construction == null) {
            report.value("concreteVolume", Datum.none()).value("meshArea", Datum.none());
        } else {
            new Quantities(construction, solved).addTo(report);
        }
    }

    private void addTo(Report.Builder report) {
        report.value("concreteVolume", Quantity.VOLUME, concrete)
                .value("meshArea", Quantity.AREA, mesh)
                .value("meshRolls", Quantity.COUNT, rolls)
                .value("developedWidth", Quantity.LENGTH, width)
                .value("cost", Quantity.MONEY, cost())
                .keyTable(Table.of(TEXTS, "mix", materials.subList(0, 4))
                        .word("material", row -> new Datum.Word(row.name(), TEXTS.get(row.name())))
                        .optional("share", Quantity.PERCENT, Material::share)
                        .number("volume", Quantity.VOLUME, Material::amount)
                        .optional("cost", Quantity.MONEY, Material::cost)
                        .build())
                .worksheet(this::worksheet);
        if (!isRectangle()) {
            report.warn(Warning.Severity.NOTE, "quantitiesEstimated");
        }
        if (cost().isPresent()
                && materials.stream().anyMatch(material -> material.price().isEmpty())) {
            report.warn("pricesMissing");
        }
    }

    private Material part(String name, double share, @Nullable Double price) {
        return new Material(name, Quantity.VOLUME, OptionalDouble.of(share), concrete * share / 100, optional(price));
    }

    private OptionalDouble cost() {
        return materials.stream()
                .flatMapToDouble(material -> material.cost().stream())
                .reduce(Double::sum);
    }

    private boolean isRectangle() {
        SectionState full = section.at(section.height());
        return Math.abs(full.area() - full.topWidth() * section.height()) < 1e-9 * full.area();
    }

    private Worksheet worksheet() {
        List<List<Worksheet.Cell>> rows = new ArrayList<>();
        rows.add(List.of(heading("dimension"), heading("amount")));
        if (isRectangle()) {
            rows.add(given(
                    "bottomWidth", Quantity.LENGTH, section.at(section.height()).topWidth()));
            rows.add(given("height", Quantity.LENGTH, section.height()));
        } else {
            rows.add(given("innerPerimeter", Quantity.LENGTH, perimeter));
        }
        rows.add(given("thickness", Quantity.LENGTH, inputs.thickness()));
        rows.add(given("length", Quantity.DISTANCE, length));
        rows.add(given("rollArea", Quantity.AREA, inputs.rollArea()));
        rows.add(derived(
                "developedWidth",
                Quantity.LENGTH,
                (isRectangle() ? "2*{height}+{bottomWidth}" : "{innerPerimeter}") + "+2*{thickness}",
                width));
        rows.add(derived("concreteVolume", Quantity.VOLUME, "{developedWidth}*{thickness}*{length}", concrete));
        rows.add(derived("meshArea", Quantity.AREA, "{developedWidth}*{length}", mesh));
        rows.add(List.of());
        rows.add(List.of(
                heading("material"),
                new Worksheet.Heading(TEXTS.get("share"), Quantity.PERCENT),
                heading("amount"),
                heading("price"),
                heading("cost")));
        materials.forEach(material -> rows.add(row(material)));
        Worksheet.Cell none = new Worksheet.Words(Text.literal(""));
        rows.add(List.of(
                new Worksheet.Words(TEXTS.get("total")),
                new Worksheet.Formula(
                        "shares",
                        Quantity.PERCENT,
                        "SUM({cementShare}:{waterShare})",
                        materials.stream()
                                .flatMapToDouble(material -> material.share().stream())
                                .reduce(Double::sum)),
                none,
                none,
                new Worksheet.Formula(
                        "total",
                        Quantity.MONEY,
                        "SUM({cementCost}:{rollsCost})",
                        OptionalDouble.of(cost().orElse(0)))));
        return new Worksheet(TEXTS.get("quantities"), TEXTS.get("quantities.instructions"), true, rows);
    }

    private static List<Worksheet.Cell> row(Material material) {
        String name = material.name();
        boolean mixed = material.share().isPresent();
        return List.of(
                label(name, material.quantity()),
                mixed
                        ? new Worksheet.Amount(name + "Share", Quantity.PERCENT, material.share(), true)
                        : new Worksheet.Words(Text.literal("")),
                new Worksheet.Formula(
                        "amount",
                        material.quantity(),
                        mixed
                                ? "{concreteVolume}*{" + name + "Share}/100"
                                : "ROUNDUP(ROUND({meshArea}/{rollArea},9),0)",
                        OptionalDouble.of(material.amount())),
                new Worksheet.Amount("price", Quantity.MONEY, material.price(), true),
                new Worksheet.Formula(
                        name + "Cost", Quantity.MONEY, "IF(ISNUMBER({price}),{amount}*{price},\"\")", material.cost()));
    }

    private static List<Worksheet.Cell> given(String name, Quantity quantity, double value) {
        return List.of(label(name, quantity), new Worksheet.Amount(name, quantity, OptionalDouble.of(value), true));
    }

    private static List<Worksheet.Cell> derived(String name, Quantity quantity, String expression, double value) {
        return List.of(
                label(name, quantity), new Worksheet.Formula(name, quantity, expression, OptionalDouble.of(value)));
    }

    private static Worksheet.Cell label(String key, Quantity quantity) {
        return new Worksheet.Words(reader -> reader.heading(TEXTS.get(key), quantity));
    }

    private static Worksheet.Cell heading(String key) {
        return new Worksheet.Heading(TEXTS.get(key), Quantity.NUMBER);
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
