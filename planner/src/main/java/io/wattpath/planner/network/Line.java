package io.wattpath.planner.network;

import java.util.List;

/** The elements that light meets on a link, in order, each way. Each way has at least one fibre. */
public record Line(List<LineElement> forward, List<LineElement> backward) {
    public Line {
        forward = List.copyOf(forward);
        backward = List.copyOf(backward);
        Problems problems = new Problems();
        check(problems, "forward", forward);
        if (!backward.equals(forward)) {
            check(problems, "backward", backward);
        }
        problems.throwIfAny();
    }

    /** A line on which light meets the same list both ways. */
    public static Line of(List<LineElement> elements) {
        return new Line(elements, elements);
    }

    public List<LineElement> elements(boolean isForward) {
        return isForward ? forward : backward;
    }

    /** The length of the fibres one way. */
    public double km(boolean isForward) {
        return km(elements(isForward));
    }

    private static double km(List<LineElement> elements) {
        double km = 0;
        for (LineElement element : elements) {
            km += element instanceof LineElement.Fibre fibre ? fibre.km() : 0;
        }
        return km;
    }

    private static void check(Problems problems, String way, List<LineElement> elements) {
        double km = km(elements);
        if (elements.size() > Limits.LINE_ELEMENTS) {
            problems.add(way, "has " + elements.size() + " elements; the limit is " + Limits.LINE_ELEMENTS);
        } else if (km == 0) {
            problems.add(way, "has no fibre; give at least one element with km");
        } else if (km > Limits.LINK_KM) {
            problems.add(way, "has " + Text.number(km) + " km of fibre; the limit is " + Text.number(Limits.LINK_KM));
        }
    }
}
