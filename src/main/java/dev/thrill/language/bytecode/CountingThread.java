package dev.thrill.language.bytecode;

/** Lets {@link WorkCounter} compile. In a counted run this is {@link Thread} itself, which has gained the field. */
final class CountingThread extends Thread {
    long work;
}
