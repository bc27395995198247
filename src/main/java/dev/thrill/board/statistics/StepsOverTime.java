package dev.thrill.board.statistics;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How many students stood on each step as time went by. */
public record StepsOverTime(List<Moment> moments) {
    private static final int CHART_MOMENTS = 200;
    private static final int TABLE_MOMENTS = 10;

    /** The number of students on each step, from step 0. */
    public record Moment(long epochMillis, List<Integer> students) {
        public Instant at() {
            return Instant.ofEpochMilli(epochMillis);
        }
    }

    /** The first time that someone submitted a program on a step. */
    record Arrival(Long accountId, Integer step, Instant at) {}

    /** Replays arrivals, which come oldest first. Nobody moves down. */
    static StepsOverTime of(List<Arrival> arrivals, int steps) {
        Map<Long, Integer> places = new HashMap<>();
        int[] students = new int[steps];
        List<Moment> moments = new ArrayList<>();
        for (Arrival arrival : arrivals) {
            int step = Math.min(arrival.step(), steps - 1);
            int before = places.getOrDefault(arrival.accountId(), -1);
            if (step > before) {
                if (before >= 0) {
                    students[before]--;
                }
                students[step]++;
                places.put(arrival.accountId(), step);
                moments.add(new Moment(
                        arrival.at().toEpochMilli(),
                        Arrays.stream(students).boxed().toList()));
            }
        }
        return new StepsOverTime(moments);
    }

    /** Few enough moments to draw, with the last one held a little longer so that it has some width. */
    public StepsOverTime drawn() {
        List<Moment> drawn = new ArrayList<>(thinned(CHART_MOMENTS));
        Moment last = drawn.get(drawn.size() - 1);
        long held = Math.max(60_000, (last.epochMillis() - drawn.get(0).epochMillis()) / 12);
        drawn.add(new Moment(last.epochMillis() + held, last.students()));
        return new StepsOverTime(drawn);
    }

    public List<Moment> rows() {
        return thinned(TABLE_MOMENTS);
    }

    /** Evenly chosen, and always with the first and the last. */
    private List<Moment> thinned(int most) {
        return moments.size() <= most
                ? moments
                : IntStream.range(0, most)
                        .mapToObj(index -> moments.get(index * (moments.size() - 1) / (most - 1)))
                        .toList();
    }
}
