package org.cauce.internal.normal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cauce.hydraulics.RoughnessMethod;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.UniformFlow;
import org.cauce.platform.SectionSize;
import org.cauce.platform.Starters;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.StudyModule;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;

/** Uniform flow, with the section's roughnesses combined by each of four methods. */
public final class NormalFlowModule implements StudyModule<NormalFlowInputs> {
    static final Texts TEXTS = Texts.of(NormalFlowInputs.class);

    @Override
    public Class<NormalFlowInputs> inputs() {
        return NormalFlowInputs.class;
    }

    @Override
    public int rank() {
        return 20;
    }

    @Override
    public NormalFlowInputs starter(StudyContext context) {
        Section section = context.section(context.suggestedSection());
        double slope = 0.0005;
        double discharge = new UniformFlow(section, RoughnessMethod.DIVIDED).discharge(0.7 * section.height(), slope);
        return new NormalFlowInputs(
                context.suggestedSection(),
                NormalFlowInputs.Unknown.DEPTH,
                Starters.round(discharge),
                slope,
                null,
                RoughnessMethod.DIVIDED,
                1e-6);
    }

    @Override
    public Report compute(NormalFlowInputs inputs, StudyContext context) {
        if (inputs.slope() != null && inputs.slope() <= 0) {
            throw StudyException.of(
                    TEXTS,
                    inputs.slope() == 0 ? "levelSlope" : "adverseSlope",
                    "slope",
                    Quantity.SLOPE.of(inputs.slope()));
        }
        Optional<SectionSize> size = SectionSizing.of(inputs, context);
        Section section =
                size.map(found -> found.with().apply(found.value())).orElseGet(() -> context.section(inputs.section()));
        if (inputs.depth() != null && section.closed() && inputs.depth() > section.height()) {
            throw StudyException.of(
                    TEXTS,
                    "overCrown",
                    "depth",
                    Quantity.DEPTH.of(inputs.depth()),
                    Quantity.DEPTH.of(section.height()));
        }
        List<Solution> solutions = Arrays.stream(RoughnessMethod.values())
                .map(method -> Solution.of(section, method, inputs))
                .toList();
        Solution chosen = solutions.stream()
                .filter(solution -> solution.method() == inputs.method())
                .findFirst()
                .orElseThrow();
        if (chosen.depths().isEmpty()) {
            throw StudyException.of(
                    TEXTS,
                    section.closed() ? "overCapacity" : "noUniformFlow",
                    "discharge",
                    Quantity.DISCHARGE.of(chosen.discharge()),
                    Quantity.DISCHARGE.of(chosen.flow().capacity(chosen.slope())));
        }
        return new NormalFlowReport(section, inputs, context.gravity(), chosen, solutions).build(size);
    }
}
