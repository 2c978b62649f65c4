package org.cauce.hydraulics.internal.canal;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.profile.EnergyCurves;
import org.jspecify.annotations.Nullable;

/** Canals that leave or join one another. The first takes the study's flow at its head. */
public record Network(List<Canal> canals) {
    public Network {
        canals = List.copyOf(canals);
    }

    public static Network of(Canal only) {
        return new Network(List.of(only));
    }

    public Canal main() {
        return canals.get(0);
    }

    public double gravity() {
        return main().first().curves().gravity();
    }

    public Optional<Canal> canal(String id) {
        return canals.stream().filter(canal -> canal.id().equals(id)).findFirst();
    }

    public Network map(UnaryOperator<Canal> change) {
        return new Network(canals.stream().map(change).toList());
    }

    public Network change(String id, UnaryOperator<Canal> change) {
        return map(canal -> canal.id().equals(id) ? change.apply(canal) : canal);
    }

    /** The layout of each canal, in order. */
    public List<CanalLayout> layouts() {
        return layouts(site -> CanalLayout.SLICES);
    }

    /** The same, with each turnout that lies along the bank cut into so many. */
    public List<CanalLayout> layouts(ToIntFunction<TurnoutSite> slices) {
        Map<String, List<Double>> junctions = new HashMap<>();
        canals.stream()
                .flatMap(canal -> Stream.concat(canal.from().stream(), canal.to().stream()))
                .forEach(junction -> junctions
                        .computeIfAbsent(junction.canal(), id -> new ArrayList<>())
                        .add(junction.at()));

        return canals.stream()
                .map(canal -> CanalLayout.of(canal, junctions.getOrDefault(canal.id(), List.of()), slices))
                .toList();
    }

    /** With every n multiplied by a factor, and any loss coefficient that is given at every station. */
    public Network with(double roughnessFactor, @Nullable Double contraction, @Nullable Double expansion) {
        if (roughnessFactor == 1 && contraction == null && expansion == null) {
            return this;
        }
        Map<EnergyCurves, EnergyCurves> scaled = new HashMap<>();
        return map(canal -> canal.with(canal.stations().stream()
                .map(station -> station.with(
                        scaled.computeIfAbsent(station.curves(), curves -> curves.withRoughnessTimes(roughnessFactor)),
                        requireNonNullElse(contraction, station.contraction()),
                        requireNonNullElse(expansion, station.expansion())))
                .toList()));
    }
}
