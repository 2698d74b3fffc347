package io.wattpath.planner.change;

import io.wattpath.planner.plan.Change;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Orders tasks so that each waits for its obstacles. Only where tasks wait in a circle does one give way. */
final class Schedule {
    private final Deque<Task> ready = new ArrayDeque<>();
    private final Map<Task, List<Task>> waitingFor = new HashMap<>();
    private final Map<Task, Task> obstacles = new HashMap<>();
    private final Set<Task> held = new LinkedHashSet<>();
    private final List<Change.Step> steps = new ArrayList<>();

    private Schedule() {}

    /** Tasks that do not depend on each other keep the given order. */
    static List<Change.Step> of(List<Task> tasks) {
        return inStages(tasks, List.of()).get(0);
    }

    /** The steps of some tasks, with those of the later ones that they cannot do without, and then the steps of the rest. */
    static List<List<Change.Step>> inStages(List<Task> tasks, List<Task> later) {
        Schedule schedule = new Schedule();
        schedule.held.addAll(later);
        List<Change.Step> first = schedule.run(tasks);
        List<Task> rest = List.copyOf(schedule.held);
        schedule.held.clear();
        return List.of(first, schedule.run(rest));
    }

    private List<Change.Step> run(List<Task> tasks) {
        steps.clear();
        ready.addAll(tasks);
        drain();
        for (Task task : tasks) {
            while (!task.done()) {
                breakCircleAhead(task);
                drain();
            }
        }
        return List.copyOf(steps);
    }

    private void drain() {
        while (!ready.isEmpty()) {
            Task task = ready.remove();
            Optional<Task> obstacle = task.obstacle();
            if (obstacle.isPresent()) {
                if (held.remove(obstacle.get())) {
                    ready.add(obstacle.get());
                }
                obstacles.put(task, obstacle.get());
                waitingFor
                        .computeIfAbsent(obstacle.get(), key -> new ArrayList<>())
                        .add(task);
            } else {
                steps.add(task.finish());
                wake(task);
            }
        }
    }

    /** Every circle has a task that holds something, and each gives way at most once, so this ends. */
    private void breakCircleAhead(Task start) {
        List<Task> path = new ArrayList<>();
        Set<Task> seen = new HashSet<>();
        Task task = start;
        while (seen.add(task)) {
            path.add(task);
            task = Objects.requireNonNull(obstacles.get(task));
        }
        // A flow that gives way stops only itself; a lightpath stops all that ride it.
        Task victim = path.subList(path.indexOf(task), path.size()).stream()
                .filter(Task::holds)
                .min(Comparator.comparing((Task each) -> each instanceof LightpathTransition)
                        .thenComparingDouble(Task::flowingGbps))
                .orElseThrow();
        steps.add(victim.giveWay());
        wake(victim);
    }

    private void wake(Task task) {
        List<Task> waiting = waitingFor.remove(task);
        if (waiting != null) {
            ready.addAll(waiting);
        }
    }
}
