package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cauce.internal.app.RasFixture.box;
import static org.cauce.internal.app.RasFixture.columns;
import static org.cauce.internal.app.RasFixture.conveyance;
import static org.cauce.internal.app.RasFixture.flow;
import static org.cauce.internal.app.RasFixture.level;
import static org.cauce.internal.app.RasFixture.reach;
import static org.cauce.internal.app.RasFixture.velocityHead;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each expected level is the root of an equation of the HEC-RAS reference manual, which the test states and checks. */
class HecRasModelsTest {
    private static final String TWO = reach("A") + box("2", 100, 4, 10.1) + box("1", 0, 4, 10);
    private static final String WEIR =
            "Type RM Length L Ch R = 5 ,1.5,,,\nIW Pilot Flow=0\n#Inline Weir SE= 2\n" + columns(0, 13, 4, 13)
                    + "IW Dist,WD,Coef,Skew,MaxSub,Min_El,Is_Ogee,SpillHt,DesHd\n5,2,1.7,0,0.95,, 0 ,,,\n";
    private static final String GATE =
            "IW Gate Name Wd,H,Inv,GCoef,Exp_T,Exp_O,Exp_H,Type,WCoef,Is_Ogee,SpillHt,DesHd,#Openings\nG1,1,1,11,0.6,0,1,0.5, 0 ,1.7, 0 ,,, 2 ,,0.8, 0\n"
                    + columns(1, 3);
    private static final String ROAD =
            "Type RM Length L Ch R = 2 ,1.5,,,\nBridge Culvert-0,0,1,-1, 0\nDeck Dist Width WeirC Skew NumUp NumDn MinLoCord MaxHiCord MaxSubmerge Is_Ogee\n2,10,1.44,0, 2, 2, , , 0.95, 0\n"
                    + (columns(0, 4) + columns(15, 15) + "\n").repeat(2)
                    + "Multiple Barrel Culv=2,1,1.5,20,0.013,0.5,1,8,2,10.1,10, 2,Box, 0 ,2\n" + columns(1, 1, 3, 3);
    private static final String NETWORK =
            "Junct Name=J\nUp River,Reach=R,A\nUp River,Reach=R,T\nDn River,Reach=R,B\nJunc L&A=50,0\nJunc L&A=80,0\n"
                    + reach("B") + box("2", 100, 6, 10.1) + box("1", 0, 6, 10) + reach("A") + box("4", 100, 4, 10.3)
                    + box("3", 0, 4, 10.2) + reach("T") + box("6", 100, 2, 10.4) + box("5", 0, 2, 10.3);
    private static final String NETWORK_FLOWS =
            flow("A", "4", 6, 8) + flow("T", "6", 2, 1) + flow("B", "2", 8, 10) + level("B", 12);

    @TempDir
    Path folder;

    private RasFixture model;

    @BeforeEach
    void start() {
        model = new RasFixture(folder);
    }

    @Test
    void aChangeOfFlowIsOneStepWithTheMeanDischarge() throws Exception {
        model.imported(TWO + "Minor Loss=0\n", 1, flow("A", "2", 4) + flow("A", "1", 7) + level("A", 11.5), "");
        double depth = model.levels("backwater")[0] - 10.1;
        assertThat(10.1 + depth + velocityHead(4, 4, depth))
                .isCloseTo(
                        11.5
                                + velocityHead(7, 4, 1.5)
                                + 100 * Math.pow(11 / (conveyance(4, depth) + conveyance(4, 1.5)), 2),
                        within(1e-6));
        assertThat(model.run().column("backwater", "profiles", "discharge"))
                .containsExactly(new double[] {4, 7}, within(1e-8));
    }

    @Test
    void aMinorLossIsOfTheVelocityHeadUpstream() throws Exception {
        model.imported(
                reach("A") + box("2", 100, 4, 10.1) + "Minor Loss=0.8\n" + box("1", 0, 4, 10),
                1,
                flow("A", "2", 7) + level("A", 11.5),
                "");
        double depth = model.levels("backwater")[0] - 10.1;
        assertThat(10.1 + depth + 0.2 * velocityHead(7, 4, depth))
                .isCloseTo(
                        11.5
                                + velocityHead(7, 4, 1.5)
                                + 100 * Math.pow(14 / (conveyance(4, depth) + conveyance(4, 1.5)), 2),
                        within(1e-6));
    }

    @Test
    void eachReachAtAJunctionIsOneStepFromTheReachBelow() throws Exception {
        assertThat(model.imported(NETWORK, 2, NETWORK_FLOWS, "").err()).contains("Reaches: 3. Sections: 6.");
        Fixtures.Ran ran = model.run();
        double[] discharges = ran.column("backwater", "profiles", "discharge");
        double[] depths = ran.column("backwater", "profiles", "depth");
        double[] beds = ran.column("backwater", "profiles", "bed");
        DoubleBinaryOperator depth = (bed, discharge) -> depths[
                IntStream.range(0, beds.length)
                        .filter(i -> beds[i] == bed && Math.abs(discharges[i] - discharge) < 1e-6)
                        .findFirst()
                        .orElseThrow()];
        double below = depth.applyAsDouble(10.1, 8);
        double tributary = depth.applyAsDouble(10.3, 2);
        assertThat(10.3 + tributary + velocityHead(2, 2, tributary))
                .isCloseTo(
                        10.1
                                + below
                                + velocityHead(8, 6, below)
                                + 80 * Math.pow(10 / (conveyance(2, tributary) + conveyance(6, below)), 2),
                        within(1e-5));
        assertThat(depth.applyAsDouble(10, 10)).isCloseTo(2, within(1e-9));
        // In the second profile, the flows at the junction do not add up.
        double more = depth.applyAsDouble(10.1, 10);
        double less = depth.applyAsDouble(10.3, 1);
        assertThat(10.3 + less + velocityHead(1, 2, less))
                .isCloseTo(
                        10.1
                                + more
                                + velocityHead(10, 6, more)
                                + 80 * Math.pow(11 / (conveyance(2, less) + conveyance(6, more)), 2),
                        within(1e-5));
    }

    @Test
    void aWeirAndItsGatesShareTheFlowInEachProfile() throws Exception {
        model.imported(
                reach("A") + box("2", 10, 4, 10.1) + WEIR + GATE + box("1", 0, 4, 10),
                2,
                flow("A", "2", 5, 5) + level("A", 10.9) + "Gate Openings=R,A,1.5,G1,\n" + columns(0, 0, 0.2, 2),
                "");
        for (String study : List.of("backwater", "backwater-2")) {
            double level = model.levels(study)[0];
            double energy = level + velocityHead(5, 4, level - 10.1);
            double gates =
                    study.equals("backwater") ? 0 : 2 * 0.6 * 0.2 * Math.sqrt(2 * RasFixture.GRAVITY * (energy - 11));
            assertThat(1.7 * 4 * Math.pow(energy - 13, 1.5) + gates).isCloseTo(5, within(1e-5));
        }
    }

    @Test
    void aFullCulvertLosesAtItsInletAlongItAndAtItsExit() throws Exception {
        assertThat(model.imported(
                                reach("A") + box("2", 24, 4, 10.1) + ROAD + box("1", 0, 4, 10),
                                1,
                                flow("A", "2", 6) + level("A", 12),
                                "")
                        .err())
                .doesNotContain("Not imported", "Approximated");
        double level = model.levels("backwater")[0];
        double barrel = velocityHead(3, 1.5, 1);
        double friction = 20 * Math.pow(0.013 * 2, 2) / Math.pow(1.5 / 5, 4.0 / 3);
        assertThat(level + velocityHead(6, 4, level - 10.1)).isCloseTo(12 + 1.5 * barrel + friction, within(1e-4));
    }

    @Test
    void steepSidesMakeOneChannelWithHortonsN() throws Exception {
        String section = "#Sta/Elev= 4\n" + columns(0, 13, 3, 10, 7, 10, 10, 13) + "#Mann= 3 ,-1 , 0\n"
                + columns(0, 0.05, 0, 3, 0.02, 0, 7, 0.05, 0) + "Bank Sta=0,10\n";
        model.imported(
                reach("A") + "Type RM Length L Ch R = 1 ,2,9,9,9\n" + section + "Type RM Length L Ch R = 1 ,1,,,\n"
                        + section,
                1,
                flow("A", "2", 6) + RasFixture.NORMAL.formatted("A"),
                "");
        double depth = model.levels("backwater")[1] - 10;
        double sides = 2 * Math.sqrt(2) * depth;
        double n = Math.pow((sides * Math.pow(0.05, 1.5) + 4 * Math.pow(0.02, 1.5)) / (sides + 4), 2.0 / 3);
        assertThat(Math.pow(depth * (4 + depth), 5.0 / 3) / Math.pow(sides + 4, 2.0 / 3) / n * Math.sqrt(0.001))
                .isCloseTo(6, within(1e-6));
    }

    @Test
    void aLeveeAndAnEncroachmentEachNarrowTheChannel() throws Exception {
        String wide = reach("A") + box("2", 100, 10, 10.1) + box("1", 0, 10, 10) + "Levee=-1,3,14,0,,\n";
        model.imported(
                wide,
                2,
                flow("A", "2", 5, 5) + RasFixture.NORMAL.formatted("A"),
                "Encroach River=R\nEncroach Reach=A\nEncroach Node=1.0\n" + columns(1, 4, 8));
        assertThat(conveyance(7, model.levels("backwater")[1] - 10) * Math.sqrt(0.001))
                .isCloseTo(5, within(1e-6));
        assertThat(conveyance(4, model.levels("backwater-2")[1] - 10) * Math.sqrt(0.001))
                .isCloseTo(5, within(1e-6));
    }

    @Test
    void aSubcriticalPlanHoldsCriticalDepthOnASteepBed() throws Exception {
        String steep = reach("A") + box("3", 20, 4, 12) + box("2", 20, 4, 11) + box("1", 0, 4, 10);
        String flows = flow("A", "3", 8) + "Boundary for River Rch & Prof#=R,A, 1\nDn Type= 2\n";
        double critical = Math.cbrt(4 / RasFixture.GRAVITY);
        model.imported(steep, 1, flows, "Subcritical Flow\n");
        assertThat(model.levels("backwater"))
                .containsExactly(new double[] {12 + critical, 11 + critical, 10 + critical}, within(1e-6));
        model.imported(steep, 1, flows, "Mixed Flow\n");
        assertThat(model.levels("backwater")[2]).isLessThan(10 + 0.8 * critical);
    }

    @Test
    void aRatingIsTheCanalsOutletAndScriptsStillReachItThroughTheStudy() throws Exception {
        model.imported(
                TWO,
                1,
                flow("A", "2", 5) + "Boundary for River Rch & Prof#=R,A, 1\nDn Type= 4\nDn Rating Curve # Pts= 2\n"
                        + columns(0, 11, 20, 13),
                "");
        assertThat(model.levels("backwater")[1]).isCloseTo(11.5, within(1e-9));
        assertThat(model.run("--set", "backwater.station[2].x=70", "--set", "backwater.downstream.point[1].level=12")
                        .column("backwater", "profiles", "level")[1])
                .isCloseTo(12.25, within(1e-9));
    }

    @Test
    void whatIsNotKnownToBeHarmlessIsListedAndABadSectionBlocksNothingElse() throws Exception {
        String spoilt = NETWORK
                + "XS HTab Horizontal Distribution= 5 , 5 , 5\nSkew Angle= 0\nFuture Feature=3\nType RM Length L Ch R = 1 ,4.5,,,\n#Sta/Elev= 3\n"
                + columns(0, 12, 5, 10, 4, 12);
        assertThat(model.imported(spoilt, 2, NETWORK_FLOWS + "Flow Ratio=2\n", "K Sum by GR=-1\nLog Output Level= 3\n")
                        .err())
                .contains(
                        "“Future Feature” (R, T 5)",
                        "“Flow Ratio”",
                        "“K Sum by GR”",
                        "in section 4.5, point 3 turns back")
                .doesNotContain("HTab", "Skew", "Log Output");
        assertThat(model.run().warnings("backwater"))
                .filteredOn("notImported"::equals)
                .hasSize(2);
    }

    @Test
    void aMutatedNetworkGivesAResultOrAClearError() throws IOException {
        String geometry = NETWORK.replace(box("3", 0, 4, 10.2), WEIR + GATE + box("3", 0, 4, 10.2))
                .replace(box("5", 0, 2, 10.3), ROAD + box("5", 0, 2, 10.3) + "Levee=-1,1,14,0,,\n");
        String flows = NETWORK_FLOWS + flow("B", "1", 9, 9) + "Gate Openings=R,A,1.5,G1,\n" + columns(0, 0, 0.2, 2);
        String plan = "Mixed Flow\nEncroach River=R\nEncroach Reach=B\nEncroach Node=1\n" + columns(1, 1, 5);
        Set<Integer> statuses = new HashSet<>();
        for (int seed = 0; seed < Integer.getInteger("cauce.seeds", 120); seed++) {
            Random random = new Random(seed * 7919L);
            Fixtures.Ran ran = model.imported(
                    seed % 4 > 1 ? Fixtures.mutated(geometry, random) : geometry,
                    2,
                    seed % 4 == 0 ? Fixtures.mutated(flows, random) : flows,
                    seed % 4 == 1 ? Fixtures.mutated(plan, random) : plan);
            statuses.add(ran.status());
            assertThat(ran.err() + (ran.status() == 0 ? model.run().err() : ""))
                    .as("seed %d", seed)
                    .doesNotContain("Exception", "⟦");
        }
        assertThat(statuses).containsExactlyInAnyOrder(0, 2);
    }
}
