package dev.thrill.platform.web;

import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;

/** Unguessable strings, and the hashes under which they are stored. */
public final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();

    /** Without 0, 1, I, L and O, which are misread from a slide. */
    private static final String LEGIBLE = "23456789ABCDEFGHJKMNPQRSTUVWXYZ";

    private Secrets() {}

    /** 192 random bits, safe in an address. Hexadecimal, so it never starts like an option or a formula. */
    public static String token() {
        byte[] bytes = new byte[24];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** Capitals and digits for people to copy by eye, with almost 5 bits each. */
    public static String legible(int length) {
        return RANDOM.ints(length, 0, LEGIBLE.length())
                .mapToObj(index -> LEGIBLE.substring(index, index + 1))
                .collect(Collectors.joining());
    }

    public static String sha256(String text) {
        return DigestUtils.sha256Hex(text);
    }

    public static String sha256(byte[] bytes) {
        return DigestUtils.sha256Hex(bytes);
    }
}
