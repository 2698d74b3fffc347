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
final class OrderedLightpaths {
    /** A lit power may be this far, as a ratio, from what the launch rules allow: files round it. */
    private static final double LAUNCH_SLACK = 1e-4;

    final Physics physics;
    final boolean replanning;
    final List<Channel> channels = new ArrayList<>();

    /** Starts every channel in its cheapest mode, or as it is lit if that suits its load. */
    OrderedLightpaths(TpaJob job) {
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
        for (DirectedLightpath lightpath : channel.lightpaths) {
            lightpath.densityMwPerGhz = physics.flatDensityMwPerGhz();
        }
        channel.choose(channel.option());
        if (channel.options.isEmpty()) {
            failOnSnr(channel, -Channel.logMarginAlone(physics, channel.option(), channel.lightpaths));
            return;
        }
        Setting lit = channel.request.lit();
        ModeOption priced = channel.priced();
        if (lit != null && priced != null && inPlace(channel.request, lit)) {
            channel.choose(priced);
            channel.lightpaths.forEach(this::holdIfUnchanged);
        }
    }

    private static boolean inPlace(Request request, Setting lit) {
        return lit.mode().equals(request.mode()) && lit.centerThz() == request.centerThz();
    }

    private void holdIfUnchanged(DirectedLightpath lightpath) {
        Setting lit = lightpath.request.lit();
        if (lit != null
                && inPlace(lightpath.request, lit)
                && lit.subcarriers() == lightpath.signal().subcarriers()) {
            double density = Decibels.toRatio(lit.launchDbm()) / lightpath.widthGhz;
            lightpath.launch(density);
            lightpath.held = Math.abs(lightpath.densityMwPerGhz / density - 1) <= LAUNCH_SLACK;
            lightpath.densityMwPerGhz = lightpath.held ? density : lightpath.densityMwPerGhz;
        }
    }

    /** The channels that are not left dark. */
    List<Channel> lit() {
        List<Channel> lit = new ArrayList<>(channels);
        lit.removeIf(Channel::dark);
        return lit;
    }

    /** For each fibre, its lit lightpaths from low frequency to high. */
    List<List<DirectedLightpath>> lightpathsByFibre() {
        List<List<DirectedLightpath>> fibres = new ArrayList<>();
        for (int fibre = 0; fibre < physics.topology().fibreCount(); fibre++) {
            fibres.add(new ArrayList<>());
        }
        for (Channel channel : lit()) {
            for (DirectedLightpath lightpath : channel.lightpaths) {
                for (int fibre : lightpath.route) {
                    fibres.get(fibre).add(lightpath);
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
        int[] route = channel.lightpaths.get(0).route;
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
            for (DirectedLightpath lightpath : channel.lightpaths) {
                if (fault == null) {
                    settings.add(setting(lightpath));
                } else {
                    String link = physics.topology().link(fault.fibre()).id();
                    failures.add(new Failure(lightpath.request.id(), fault.cause(), link, fault.missing()));
                }
            }
        }
        return new TpaResult(settings, failures, work);
    }

    private Setting setting(DirectedLightpath lightpath) {
        Channel channel = lightpath.channel;
        Setting lit = lightpath.request.lit();
        double launchDbm = lightpath.held && lit != null
                ? lit.launchDbm()
                : Math.min(
                        Decibels.of(lightpath.densityMwPerGhz * lightpath.widthGhz),
                        physics.parameters().maxLaunchDbm());
        return new Setting(
                lightpath.request.id(),
                channel.option().mode().name(),
                lightpath.signal().subcarriers(),
                channel.centerGhz != channel.homeGhz
                        ? physics.band().thz(channel.centerGhz)
                        : channel.request.centerThz(),
                launchDbm);
    }

    /** Notes the settings as they stand, and returns what puts them back. */
    Runnable checkpoint() {
        List<Runnable> undo = new ArrayList<>();
        for (Channel channel : channels) {
            ModeOption option = channel.option();
            double centerGhz = channel.centerGhz;
            Channel.Fault fault = channel.fault;
            double first = channel.lightpaths.get(0).densityMwPerGhz;
            double last = channel.lightpaths.get(channel.lightpaths.size() - 1).densityMwPerGhz;
            undo.add(() -> {
                channel.choose(option);
                channel.centerGhz = centerGhz;
                channel.fault = fault;
                channel.lightpaths.forEach(lightpath -> lightpath.densityMwPerGhz = lightpath.side == 0 ? first : last);
            });
        }
        return () -> undo.forEach(Runnable::run);
    }
}
