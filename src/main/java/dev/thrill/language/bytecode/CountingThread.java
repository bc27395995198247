package dev.thrill.language.bytecode;

/** Lets {@link WorkCounter} compile. In a counted run this is {@link Thread} itself, which has gained the fields. */
final class CountingThread extends Thread {
    /** A hash table of sites, each followed by its count. A thread that the JVM made for itself has none. */
    @SuppressWarnings("NullAway.Init")
    long[] work;

    int sites;
    int place;
    long divisions;
}
