import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Reads {@code KIND SEED N M} and prints a text of that kind. */
public class Generator {
    /** Each letter about as often as English has it. */
    static final String LETTERS = "eeeeeeeeeeeetttttttttaaaaaaaaooooooooiiiiiiinnnnnnnsssssshhhhhhrrrrrrddddllll"
            + "cccuuummwwffggyyppbvkjxqz";

    static final long STOCK_EVERY = 850;
    static final String[] BOILERPLATE = {
        "</TEXT> </STORY> <STORY> <SOURCE> The Evening Example, city edition </SOURCE> <TEXT> ",
        "A spokesman for the company could not be reached for comment before this edition closed. ",
        "All figures are in millions, and those for last year have been restated to match. "
    };

    /** Made-up words, a few common and most rare, in sentences. About 5% of the 50-character substrings repeat. */
    static void prose(byte[] text, SplittableRandom random) {
        byte[][] words = new byte[Math.min(1 << 14, 64 + text.length / 8)][];
        for (int rank = 0; rank < words.length; rank++) {
            words[rank] = new byte[2 + random.nextInt(rank < 32 ? 3 : 8)];
            for (int i = 0; i < words[rank].length; i++) {
                words[rank][i] = (byte) LETTERS.charAt(random.nextInt(LETTERS.length()));
            }
        }
        int[] ranks = new int[Math.min(1 << 16, 4 * words.length)];
        for (int i = 0; i < ranks.length; i++) {
            ranks[i] = (int) Math.pow(words.length, random.nextDouble()) - 1;
        }
        // Stock sentences come at even intervals. By chance a short text would have far more or fewer than its share,
        // and a right program's work would jump from one size to the next.
        for (int at = 0, stocked = 0; at < text.length; ) {
            if (at >= stocked * STOCK_EVERY) {
                String stock = BOILERPLATE[stocked++ % BOILERPLATE.length];
                at = put(text, at, stock.getBytes(StandardCharsets.US_ASCII));
                continue;
            }
            int start = at;
            for (int left = 8 + random.nextInt(16); left > 0 && at < text.length; left--) {
                at = put(text, at, words[ranks[random.nextInt(ranks.length)]]);
                if (at < text.length && (left == 1 || random.nextInt(12) == 0)) {
                    text[at++] = (byte) (left == 1 ? '.' : ',');
                }
                if (at < text.length) {
                    text[at++] = ' ';
                }
            }
            text[start] -= 'a' - 'A';
        }
    }

    static int put(byte[] text, int at, byte[] piece) {
        int length = Math.min(piece.length, text.length - at);
        System.arraycopy(piece, 0, text, at, length);
        return at + length;
    }

    static void random(byte[] text, SplittableRandom random, char first, char last) {
        for (int i = 0; i < text.length; i++) {
            text[i] = (byte) random.nextInt(first, last + 1);
        }
    }

    /** One letter, with a few others to each substring, so that any two substrings agree for a long way. */
    static void sparse(byte[] text, SplittableRandom random, int m) {
        Arrays.fill(text, (byte) 'O');
        for (int at = 0; at < text.length; at += 1 + m / 8 + random.nextInt(1 + m / 4)) {
            text[at] = (byte) random.nextInt('!', '~' + 1);
        }
    }

    static void repeatEvery(byte[] text, int period) {
        for (int i = period; i < text.length; i++) {
            text[i] = text[i - period];
        }
    }

    static byte[] draw(String kind, SplittableRandom random, int n, int m) {
        byte[] text = new byte[n];
        switch (kind) {
            case "prose" -> prose(text, random);
            case "random" -> random(text, random, ' ', '~');
            case "two-letters" -> random(text, random, 'a', 'b');
            case "one-letter" -> Arrays.fill(text, (byte) random.nextInt('a', 'z' + 1));
            case "periodic" -> {
                // Drawn first, so that one seed has one period at every n.
                int period = 2 + random.nextInt(30);
                random(text, random, 'a', 'z');
                repeatEvery(text, period);
            }
            // Every substring stands exactly twice, and agrees with many others for a long way.
            case "twins" -> {
                sparse(text, random, m);
                repeatEvery(text, Math.max(1, (n - m + 1) / 2));
            }
            // Long runs of one letter, each ended by a few random ones. A sort by characters reads each run once, while
            // a sort by comparisons reads it log n times over.
            case "runs" -> {
                random(text, random, '!', '~');
                for (int at = 0; at < n; at += m) {
                    int end = Math.min(n, at + m - m / 25);
                    Arrays.fill(text, at, end, (byte) 'O');
                    // Runs that all sort the same way round cost a merge the same, whatever the seed.
                    if (end < Math.min(n, at + m)) {
                        text[end] = (byte) random.nextInt('P', '~' + 1);
                    }
                }
            }
            // Every substring stands four times, so a method that checks a match reads most of them in full. With so
            // few letters, a table of what follows each is full at every size.
            case "echoes" -> {
                random(text, random, 'a', 'd');
                repeatEvery(text, Math.max(1, (n - m) / 4));
            }
            default -> throw new IllegalArgumentException("no input of the kind " + kind);
        }
        if (n > 0) {
            text[0] = text[0] == ' ' ? (byte) '_' : text[0];
            text[n - 1] = text[n - 1] == ' ' ? (byte) '_' : text[n - 1];
        }
        return text;
    }

    public static void main(String[] args) throws IOException {
        String[] request =
                new BufferedReader(new InputStreamReader(System.in)).readLine().split(" ");
        int n = Integer.parseInt(request[2]);
        int m = Integer.parseInt(request[3]);
        byte[] text = draw(request[0], new SplittableRandom(Long.parseLong(request[1])), n, m);
        System.out.print(n);
        System.out.print(' ');
        System.out.print(m);
        System.out.write('\n');
        for (int from = 0; from < n; from += 1 << 16) {
            System.out.write(text, from, Math.min(1 << 16, n - from));
        }
        System.out.write('\n');
        System.out.flush();
    }
}
