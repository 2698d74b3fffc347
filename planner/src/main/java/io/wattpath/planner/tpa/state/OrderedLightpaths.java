package io.wattpath.planner.tpa.state;

import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.plan.Blocked;
import java.util.ArrayList;
import java.util.List;

/** A job's channels in spectrum order, with their settings as they stand. */
public final class OrderedLightpaths {
    /** What a channel is said to miss, in nepers, if it has SNR enough but is past a limit of every mode. */
    private static final double LEAST_SHORTFALL = 1e-6;

    public final Physics physics;
    public final List<Channel> channels;

    /** Starts every channel in its cheapest mode, or dark if no mode reaches. */
    public OrderedLightpaths(Physics physics, List<Channel> channels) {
        this.physics = physics;
        this.channels = channels;
        for (Channel channel : channels) {
            channel.restart(channel.option());
            if (channel.options.isEmpty()) {
                failOnSnr(
                        channel,
                        Math.max(LEAST_SHORTFALL, -Channel.logMarginAlone(channel.option(), channel.lightpaths)));
            }
        }
    }

    /** The channels that are not left dark. */
    public List<Channel> lit() {
        List<Channel> lit = new ArrayList<>(channels);
        lit.removeIf(Channel::dark);
        return lit;
    }

    /** For each fibre, its lit lightpaths from low frequency to high. */
    public List<List<DirectedLightpath>> lightpathsByFibre() {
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

    public double watts() {
        double watts = 0;
        for (Channel channel : channels) {
            watts += channel.dark() ? 0 : channel.option().watts();
        }
        return watts;
    }

    /** Leaves a channel dark for want of so much SNR, as a natural logarithm, and blames its noisiest fibre. */
    public void failOnSnr(Channel channel, double logShortfall) {
        int[] route = channel.lightpaths.get(0).route;
        int noisiest = route[0];
        for (int fibre : route) {
            noisiest =
                    physics.noise(fibre).aseMwPerGhz() > physics.noise(noisiest).aseMwPerGhz() ? fibre : noisiest;
        }
        channel.fault = new Channel.Fault(Blocked.Cause.SNR, noisiest, Decibels.of(Math.E) * logShortfall);
    }

    /** Launch powers as they once stood. */
    public interface Powers {
        /** Moves the present ones a share of the way there, in dB; at 1 they are exactly what they were. */
        void approach(double share);
    }

    public Powers powers() {
        List<DirectedLightpath> all = channels.stream()
                .flatMap(channel -> channel.lightpaths.stream())
                .toList();
        double[] densities =
                all.stream().mapToDouble(lightpath -> lightpath.densityMwPerGhz).toArray();
        return share -> {
            for (int k = 0; k < densities.length; k++) {
                all.get(k).densityMwPerGhz =
                        densities[k] * Math.pow(all.get(k).densityMwPerGhz / densities[k], 1 - share);
            }
        };
    }

    /** Notes the settings as they stand, and returns what puts them back. */
    public Runnable checkpoint() {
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
