package dev.thrill.grading.measure;

import dev.thrill.grading.log.Run;
import dev.thrill.grading.log.RunLog;
import dev.thrill.language.Work;
import dev.thrill.scaling.Tuning;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Packs the counts of several runs into one table. An interpreter's run has thousands of sites, but most run as often
 * as their neighbours or too seldom to lead, and those are joined.
 */
final class SiteTable {
    /** Well below where a site begins to matter, so that an old log can be decided under a new tuning. */
    private static final int SPARE = 4;

    private record Row(int line, String call, List<Long> turns) {}

    private final List<Work> works;
    private final Map<Row, long[]> rows = new LinkedHashMap<>();

    /** @param items the n of each run */
    SiteTable(List<Work> works, List<Long> items) {
        this.works = works;
        Map<Work.Site, long[]> counts = new HashMap<>();
        int runs = works.size();
        for (int run = 0; run < runs; run++) {
            for (Map.Entry<Work.Site, Work.Count> each : works.get(run).sites().entrySet()) {
                long[] turnsThenWork = counts.computeIfAbsent(each.getKey(), site -> new long[2 * runs]);
                turnsThenWork[run] = each.getValue().turns();
                turnsThenWork[runs + run] = each.getValue().work();
            }
        }
        double[] floors = floors(counts.values(), items);
        counts.forEach((site, own) -> {
            long least = least(own);
            boolean kept = false;
            for (int run = 0; run < runs; run++) {
                kept |= own[run] - least > floors[run];
            }
            List<Long> turns = kept ? Arrays.stream(own, 0, runs).boxed().toList() : Collections.nCopies(runs, 0L);
            long[] work = rows.computeIfAbsent(new Row(site.line(), site.call(), turns), row -> new long[runs]);
            Arrays.setAll(work, run -> work[run] + own[runs + run]);
        });
    }

    List<RunLog.Site> sites() {
        return rows.keySet().stream()
                .map(row -> new RunLog.Site(row.line(), row.call()))
                .toList();
    }

    Run.Counts counts(int run) {
        return new Run.Counts(
                works.get(run).threads(),
                rows.keySet().stream().map(row -> row.turns().get(run)).toList(),
                rows.values().stream().map(work -> work[run]).toList(),
                works.get(run).divisions());
    }

    private double[] floors(Collection<long[]> counts, List<Long> items) {
        double[] busiest = new double[works.size()];
        for (long[] own : counts) {
            long least = least(own);
            for (int run = 0; run < busiest.length; run++) {
                busiest[run] = Math.max(busiest[run], (double) (own[run] - least));
            }
        }
        return IntStream.range(0, busiest.length)
                .mapToDouble(run ->
                        Math.min(Tuning.TURNS_AN_ITEM * items.get(run), Tuning.OF_THE_BUSIEST * busiest[run]) / SPARE)
                // The smallest runs are only ever compared with larger ones.
                .map(floor -> Math.max(floor, SPARE * SPARE))
                .toArray();
    }

    private long least(long[] turns) {
        long least = Long.MAX_VALUE;
        for (int run = 0; run < works.size(); run++) {
            least = Math.min(least, turns[run]);
        }
        return least;
    }
}
