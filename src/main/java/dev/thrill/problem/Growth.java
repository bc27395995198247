package dev.thrill.problem;

/** A cost of n^power times (log n)^logs. */
public record Growth(double power, double logs) {

    /** Its slope on a log-log chart at n. */
    public double slopeAt(double n) {
        return power + logs / Math.log(Math.max(n, 3));
    }
}
