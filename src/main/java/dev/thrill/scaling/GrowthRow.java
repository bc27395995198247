package dev.thrill.scaling;

import org.jspecify.annotations.Nullable;

/** One row of the table of growth ratios: how many times each cost rose from {@code fromN} to {@code toN}. */
public record GrowthRow(
        long fromN,
        long toN,
        double sizeRatio,
        @Nullable Double timeRatio,
        @Nullable Double workRatio,
        @Nullable Double memoryRatio) {}
