package org.cauce.internal.structures;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.platform.StructureDesign;
import org.cauce.testkit.Bench;
import org.cauce.testkit.StructureContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every structure keeps the test kit's contract, at seeded dimensions. */
class StructureContractTest {
    private static final Bench BENCH = Bench.beside(StructureContractTest.class);
    private static final int SEEDS = Integer.getInteger("cauce.structures", 4);

    /** An input is either set, as {@code name=value}, or drawn from a range, as {@code name=low~high}. */
    @ParameterizedTest(name = "{0}")
    @ValueSource(
            strings = {
                "plain plain.crestHeight=0~2 plain.width=0.3~10",
                "long long.crestHeight=0.3~2 long.width=3~30",
                "rectangular rectangular.crestHeight=0.1~1.5 rectangular.width=0.15~3",
                "notch notch.crestHeight=0.1~1.5 notch.angle=15~130",
                "cipolletti cipolletti.width=0.3~3",
                "broad broad.crestHeight=0.1~2 broad.length=0.2~3",
                "ogee ogee.crestHeight=0.3~5 ogee.designHead=0.2~3 ogee.piers=2",
                "side side.crestHeight=0.1~2 side.length=1~30",
                "table table.point[1].depth=0~0.9",
                "parshall parshall.crestHeight=0~0.6 parshall.size=1ft",
                "parshall parshall.size=3in",
                "parshall parshall.size=8ft",
                "parshall parshall.size=20ft",
                "throat throat.crestHeight=0~1 throat.bottomWidth=0.1~3 throat.sideSlope=0~2 throat.length=0.3~3 throat.expansion=0~6",
                "throat throat.bottomWidth=0 throat.length=0.3~2",
                "culvert pipe.diameter=0.4~2.5 culvert.length=5~150 pipe.n=0.01~0.025",
                "dam dam.barrel[1].span=0.6~2 dam.barrel[1].length=5~40 dam.gate[1].height=0.1~0.5",
                "culvert culvert.inlet=corrugated-mitred culvert.count=3 culvert.road.height=1.25~2 culvert.road.width=5~20",
                "culvert culvert.section=box culvert.inlet=box-parallel-wingwalls box.width=0.6~4 culvert.length=5~60",
                "gated pipe.diameter=0.2~1.2 gated.length=2~30 gated.sillHeight=0~0.5",
                "slide slide.width=0.3~4 slide.sillHeight=0~0.5",
                "slide slide.width=0.3~4 slide.coefficient=0.5~0.8",
                "radial radial.width=1~6 radial.radius=3.7~5",
                "radial radial.law=energyMomentum radial.radius=3.2~6 radial.sillHeight=0~0.5",
                "siphon pipe.diameter=0.5~2 siphon.barrelLength=50~300",
                "siphon siphon.practice=usbr siphon.rack.bar=0.01 siphon.rack.gap=0.05~0.2 siphon.rack.angle=70 siphon.allowedLoss=0.2"
            })
    void holds(String line) {
        List<String> words = List.of(line.split(" "));
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(1000L * seed + line.hashCode());
            StructureContract.check(
                    BENCH.with(words.stream()
                                    .skip(1)
                                    .map(word -> drawn(word, random))
                                    .toArray(String[]::new))
                            .structure(words.get(0)),
                    random.nextInt(1_000_000));
        }
    }

    @Test
    void aLawThatLeapsBreaksIt() {
        StructureDesign sound = BENCH.structure("plain");
        Overflow leaping = new Overflow() {
            @Override
            public double free(Conditions conditions, double head) {
                return head + (head > 0.2 ? 0.05 : 0);
            }

            @Override
            public double passing(Conditions conditions, double head, double ratio) {
                return 1 - ratio;
            }

            @Override
            public double correction() {
                return 1;
            }

            @Override
            public double sill() {
                return 1;
            }

            @Override
            public double usualDepth() {
                return 1.4;
            }

            @Override
            public Outline outline(Conditions conditions, Passage passage) {
                return sound.outline(conditions, passage);
            }
        };

        assertThatThrownBy(() -> StructureContract.check(leaping, 1)).hasMessageContaining("a leap");
    }

    private static String drawn(String word, Random random) {
        String[] parts = word.split("[=~]");
        return parts.length == 2
                ? word
                : parts[0] + "=" + random.nextDouble(Double.parseDouble(parts[1]), Double.parseDouble(parts[2]));
    }
}
