package org.cauce.internal.backwater;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Flow;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.steady.CanalProfile;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.cauce.platform.CanalRef;
import org.cauce.platform.internal.canal.District;
import org.cauce.platform.report.CanalWater;
import org.cauce.platform.report.Edit;
import org.cauce.platform.text.Text;
import org.jspecify.annotations.Nullable;

/** A study's flows, as other studies read them. */
record PlacedWater(SolvedFlows solved) implements CanalWater {
    @Override
    public List<Flow> at(@Nullable CanalRef canal, double chainage, String field) {
        Canal found = solved.district().locate(canal, solved.canal().named(), chainage, "", field);
        District.requireOpen(found, chainage, field);
        String id = found.id();
        return solved.flows().stream().map(flow -> at(flow.canal(id), chainage)).toList();
    }

    private static Flow at(CanalProfile profile, double chainage) {
        Station before = profile.canal().before(chainage);
        Station after = profile.canal().after(chainage);
        double past = chainage + 1e-6;
        StationFlow slow = profile.path().stream()
                .filter(flow -> flow.chainage() >= past && flow.kind() != StationFlow.Kind.SUPERCRITICAL)
                .findFirst()
                .orElse(profile.outlet());
        boolean fast = profile.near(past).kind() == StationFlow.Kind.SUPERCRITICAL;
        return new Flow(
                profile.at(chainage, StationFlow::discharge),
                new Side(before.section(), before.bed(), profile.at(chainage, StationFlow::depth)),
                new Side(
                        after.section(),
                        after.bed(),
                        fast || profile.near(past).chainage() < past + 1e-3
                                ? slow.depth()
                                : profile.at(past, StationFlow::depth)),
                profile.near(chainage).kind() == StationFlow.Kind.SUPERCRITICAL,
                profile.path().stream()
                        .filter(flow -> flow.chainage() <= chainage && flow.kind() == StationFlow.Kind.SUPERCRITICAL)
                        .reduce((earlier, later) -> later)
                        .map(flow -> new Point(flow.chainage(), flow.head())));
    }

    @Override
    public Optional<Edit> placing(Text what, @Nullable CanalRef canal, double chainage) {
        Canal found = solved.district().locate(canal, solved.canal().named(), chainage, "", "");
        String row = "structure[" + (found.structures().size() + 1) + "].";
        return solved.district().isOwn() || found.structures().stream().anyMatch(site -> site.at() == chainage)
                ? Optional.empty()
                : Optional.of(Edit.of(what)
                        .in(found.id())
                        .set(row + "id", Edit.NEW)
                        .set(row + "at", chainage)
                        .set(row + "use", Edit.NEW));
    }
}
