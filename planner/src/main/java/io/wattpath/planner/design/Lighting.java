package io.wattpath.planner.design;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.tpa.TpaJob;
import io.wattpath.planner.tpa.TpaResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** One design's trip through the convex stage: the job that asks for its settings, and the use of the answer. */
public final class Lighting {
    private final Design design;
    private final List<Channel> ordered;

    public Lighting(Design design) {
        this.design = design;
        ordered = design.channels().stream()
                .sorted(Comparator.comparingDouble(Channel::centerThz))
                .toList();
    }

    public TpaJob job(boolean maximiseMargin) {
        Topology topology = design.problem().topology();
        List<Boolean> directions = design.directions();
        List<TpaJob.Request> requests = new ArrayList<>();
        Set<String> links = new HashSet<>();
        for (int i = 0; i < ordered.size(); i++) {
            Channel channel = ordered.get(i);
            for (boolean back : directions) {
                int[] fibres = channel.fibres(back);
                Channel.Tuning tuning = channel.pinned() ? channel.tuning(back) : null;
                String mode = channel.mode().name();
                List<String> linkIds = topology.linkIds(fibres);
                links.addAll(linkIds);
                requests.add(new TpaJob.Request(
                        id(i, back),
                        topology.nodeIds(fibres),
                        linkIds,
                        Math.min(
                                channel.gbps(back),
                                design.problem().physics().transponder().capacityGbps(channel.mode())),
                        directions.size() > 1 ? id(i, !back) : null,
                        mode,
                        channel.centerThz(),
                        channel.pinned(),
                        tuning == null
                                ? null
                                : new TpaResult.Setting(
                                        id(i, back),
                                        mode,
                                        tuning.subcarriers(),
                                        channel.centerThz(),
                                        tuning.launchDbm())));
            }
        }
        return new TpaJob(
                design.problem().parameters(),
                design.problem().scenario().links().stream()
                        .filter(link -> links.contains(link.id()))
                        .toList(),
                requests,
                maximiseMargin);
    }

    /** Sets the channels that were lit, and drops the others with their traffic, noting why. */
    public void apply(TpaResult result) {
        Map<String, TpaResult.Setting> settings =
                result.settings().stream().collect(Collectors.toMap(TpaResult.Setting::id, setting -> setting));
        Map<String, TpaResult.Failure> failures =
                result.failures().stream().collect(Collectors.toMap(TpaResult.Failure::id, failure -> failure));
        Map<String, Mode> modes = design.problem().physics().transponder().modes().stream()
                .collect(Collectors.toMap(Mode::name, mode -> mode));
        Map<Channel, TpaResult.Failure> lost = new LinkedHashMap<>();
        for (int i = 0; i < ordered.size(); i++) {
            Channel channel = ordered.get(i);
            for (boolean back : design.directions()) {
                TpaResult.Setting setting = settings.get(id(i, back));
                if (setting == null) {
                    lost.put(
                            channel,
                            Objects.requireNonNull(failures.get(id(i, back)), "a lightpath that TPA left out"));
                } else {
                    channel.place(Objects.requireNonNull(modes.get(setting.mode())), setting.centerThz());
                    channel.tune(back, new Channel.Tuning(setting.subcarriers(), setting.launchDbm()));
                }
            }
        }
        design.refuse(lost);
    }

    private static String id(int index, boolean back) {
        return "c" + (index + 1) + (back ? "r" : "");
    }
}
