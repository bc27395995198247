package dev.thrill.scaling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells threads that work from threads that spin. Lists hold each thread's count, in order of creation. */
public final class Sharing {

    private Sharing() {}

    public static boolean hasSeveralBusy(List<Long> threads) {
        return !threads.isEmpty()
                && sum(threads, Set.of()) * (1 - Tuning.SLIGHT_THREAD)
                        > threads.stream().mapToLong(n -> n).max().orElse(0);
    }

    /**
     * A spinning thread counts for as long as it waits, so its count changes when threads get unequal turns. This
     * finds the threads without which the total repeats; empty if there is no such choice.
     */
    public static Optional<Set<Integer>> spinners(List<Long> usual, List<Long> handicapped) {
        List<Integer> changed = changed(usual, handicapped);
        List<Set<Integer>> choices = new ArrayList<>(List.of(Set.of()));
        changed.stream().limit(16).forEach(thread -> choices.add(Set.of(thread)));
        choices.add(Set.copyOf(changed));
        return choices.stream()
                .filter(left -> sum(usual, left) > Tuning.SLIGHT_THREAD / 4 * sum(usual, Set.of()))
                .filter(left -> repeats(sum(usual, left), sum(handicapped, left)))
                .findFirst();
    }

    /** The threads, or the sites, whose counts do not repeat. */
    public static List<Integer> changed(List<Long> usual, List<Long> handicapped) {
        return IntStream.range(0, Math.max(usual.size(), handicapped.size()))
                .filter(each -> !repeats(count(usual, each), count(handicapped, each)))
                .boxed()
                .toList();
    }

    /** Each working thread's part of the work, largest first. */
    public static List<Double> shares(List<Long> threads, Set<Integer> spinners) {
        double total = Math.max(1, sum(threads, spinners));
        return IntStream.range(0, threads.size())
                .filter(thread -> !spinners.contains(thread))
                .mapToObj(thread -> threads.get(thread) / total)
                .filter(share -> share > 0)
                .sorted(Comparator.reverseOrder())
                .collect(Collectors.toUnmodifiableList());
    }

    public static long sum(List<Long> threads, Set<Integer> leftOut) {
        return IntStream.range(0, threads.size())
                .filter(thread -> !leftOut.contains(thread))
                .mapToLong(threads::get)
                .sum();
    }

    private static boolean repeats(long first, long second) {
        return Math.abs(first - second) <= Tuning.REPEATS * Math.max(first, second);
    }

    private static long count(List<Long> threads, int thread) {
        return thread < threads.size() ? threads.get(thread) : 0;
    }
}
