package dev.thrill.course.people;

import java.security.SecureRandom;
import java.util.List;

/** Leaderboard names such as "Amber Heron 42", drawn at random so that they say nothing about their owner. */
final class Pseudonyms {
    private static final List<String> QUALITIES = words("""
            Agile Amber Azure Bold Brave Bright Brisk Calm Clever Cobalt Copper Coral Cosmic Crimson Daring Eager
            Fleet Gentle Golden Hardy Indigo Jade Jolly Keen Lively Lucky Lunar Merry Mighty Nimble Noble Polar
            Quick Quiet Rapid Scarlet Silver Solar Steady Swift""");
    private static final List<String> ANIMALS = words("""
            Albatross Antelope Badger Bilby Cheetah Condor Crane Dingo Dolphin Echidna Falcon Finch Gazelle Gecko
            Hare Heron Ibex Jaguar Kestrel Kiwi Koala Lemur Lynx Marlin Meerkat Narwhal Ocelot Orca Osprey Otter
            Panda Petrel Platypus Puffin Quokka Raven Tern Toucan Wallaby Wombat""");
    private static final SecureRandom RANDOM = new SecureRandom();

    private Pseudonyms() {}

    static String draw() {
        return pick(QUALITIES) + " " + pick(ANIMALS) + " " + (1 + RANDOM.nextInt(999));
    }

    /** Whether a nickname could be taken for someone's pseudonym, given out now or later. */
    static boolean resembles(String name) {
        List<String> parts = words(name);
        return parts.size() == 3
                && QUALITIES.stream().anyMatch(parts.get(0)::equalsIgnoreCase)
                && ANIMALS.stream().anyMatch(parts.get(1)::equalsIgnoreCase)
                && parts.get(2).matches("[0-9]+");
    }

    private static String pick(List<String> words) {
        return words.get(RANDOM.nextInt(words.size()));
    }

    private static List<String> words(String text) {
        return List.of(text.split("\\s+"));
    }
}
