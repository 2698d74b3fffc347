package io.wattpath.planner.tpa;

import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.tpa.TpaJob.Request;
import io.wattpath.planner.tpa.TpaResult.Failure;
import io.wattpath.planner.tpa.TpaResult.Setting;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A job's channels in spectrum order, with their settings as they stand. */
final class Lineup {
    /** A lit power may be this far, as a ratio, from what the launch rules allow: files round it. */
    private static final double LAUNCH_SLACK = 1e-4;

    final Physics physics;
    final boolean replanning;
    final List<Channel> channels = new ArrayList<>();

    /** Starts every channel in its cheapest mode, or as it is lit if that suits its load. */
    Lineup(TpaJob job) {
        Set<String> nodes = new LinkedHashSet<>();
        for (Link link : job.links()) {
            nodes.add(link.from());
            nodes.add(link.to());
        }
        physics = new Physics(new Topology(List.copyOf(nodes), job.links(), false), job.parameters());
        List<Request> requests = job.lightpaths();
        replanning = requests.stream().anyMatch(Request::pinned);
        for (int first = 0; first < requests.size(); ) {
            boolean twins = first + 1 < requests.size()
                    && requests.get(first).id().equals(requests.get(first + 1).twin());
            int end = first + (twins ? 2 : 1);
            Channel channel = new Channel(physics, channels.size(), requests.subList(first, end), replanning);
            channels.add(channel);
            start(channel);
            first = end;
        }
    }

    private void start(Channel channel) {
        for (Beam beam : channel.beams) {
            beam.densityMwPerGhz = physics.flatDensityMwPerGhz();
        }
        channel.choose(channel.option());
        if (channel.options.isEmpty()) {
            failOnSnr(channel, -Channel.logMarginAlone(physics, channel.option(), channel.beams));
            return;
        }
        Setting lit = channel.request.lit();
        Option priced = channel.priced();
        if (lit != null && priced != null && inPlace(channel.request, lit)) {
            channel.choose(priced);
            channel.beams.forEach(this::holdIfUnchanged);
        }
    }

    private static boolean inPlace(Request request, Setting lit) {
        return lit.mode().equals(request.mode()) && lit.centerThz() == request.centerThz();
    }

    private void holdIfUnchanged(Beam beam) {
        Setting lit = beam.request.lit();
        if (lit != null
                && inPlace(beam.request, lit)
                && lit.subcarriers() == beam.signal().subcarriers()) {
            double density = Decibels.toRatio(lit.launchDbm()) / beam.widthGhz;
            beam.launch(density);
            beam.held = Math.abs(beam.densityMwPerGhz / density - 1) <= LAUNCH_SLACK;
            beam.densityMwPerGhz = beam.held ? density : beam.densityMwPerGhz;
        }
    }

    /** The channels that are not left dark. */
    List<Channel> lit() {
        List<Channel> lit = new ArrayList<>(channels);
        lit.removeIf(Channel::dark);
        return lit;
    }

    /** For each fibre, its lit beams from low frequency to high. */
    List<List<Beam>> beamsByFibre() {
        List<List<Beam>> fibres = new ArrayList<>();
        for (int fibre = 0; fibre < physics.topology().fibreCount(); fibre++) {
            fibres.add(new ArrayList<>());
        }
        for (Channel channel : lit()) {
            for (Beam beam : channel.beams) {
                for (int fibre : beam.route) {
                    fibres.get(fibre).add(beam);
                }
            }
        }
        return fibres;
    }

    double watts() {
        double watts = 0;
        for (Channel channel : channels) {
            watts += channel.dark() ? 0 : channel.option().watts();
        }
        return watts;
    }

    /** Leaves a channel dark for want of so much SNR, as a natural logarithm, and blames its noisiest fibre. */
    void failOnSnr(Channel channel, double logShortfall) {
        int[] route = channel.beams.get(0).route;
        int noisiest = route[0];
        for (int fibre : route) {
            noisiest =
                    physics.noise(fibre).aseMwPerGhz() > physics.noise(noisiest).aseMwPerGhz() ? fibre : noisiest;
        }
        channel.fault = new Channel.Fault(Blocked.Cause.SNR, noisiest, Decibels.of(Math.E) * logShortfall);
    }

    TpaResult result(TpaResult.Work work) {
        List<Setting> settings = new ArrayList<>();
        List<Failure> failures = new ArrayList<>();
        for (Channel channel : channels) {
            Channel.Fault fault = channel.fault;
            for (Beam beam : channel.beams) {
                if (fault == null) {
                    settings.add(setting(beam));
                } else {
                    String link = physics.topology().link(fault.fibre()).id();
                    failures.add(new Failure(beam.request.id(), fault.cause(), link, fault.missing()));
                }
            }
        }
        return new TpaResult(settings, failures, work);
    }

    private Setting setting(Beam beam) {
        Channel channel = beam.channel;
        Setting lit = beam.request.lit();
        double launchDbm = beam.held && lit != null
                ? lit.launchDbm()
                : Math.min(
                        Decibels.of(beam.densityMwPerGhz * beam.widthGhz),
                        physics.parameters().maxLaunchDbm());
        return new Setting(
                beam.request.id(),
                channel.option().mode().name(),
                beam.signal().subcarriers(),
                channel.centerGhz != channel.homeGhz
                        ? physics.band().thz(channel.centerGhz)
                        : channel.request.centerThz(),
                launchDbm);
    }

    /** Notes the settings as they stand, and returns what puts them back. */
    Runnable checkpoint() {
        List<Runnable> undo = new ArrayList<>();
        for (Channel channel : channels) {
            Option option = channel.option();
            double centerGhz = channel.centerGhz;
            Channel.Fault fault = channel.fault;
            double first = channel.beams.get(0).densityMwPerGhz;
            double last = channel.beams.get(channel.beams.size() - 1).densityMwPerGhz;
            undo.add(() -> {
                channel.choose(option);
                channel.centerGhz = centerGhz;
                channel.fault = fault;
                channel.beams.forEach(beam -> beam.densityMwPerGhz = beam.side == 0 ? first : last);
            });
        }
        return () -> undo.forEach(Runnable::run);
    }
}
