import java.io.*;

public class Sixes {
    static Boolean prime(Long c) {
        for (Long d = 5L; d * d <= c; d += 6) {
            if (c % d == 0 || c % (d + 2) == 0) return false;
        }
        return true;
    }

    public static void main(String[] args) throws IOException {
        Long n = Long.valueOf(new BufferedReader(new InputStreamReader(System.in)).readLine().trim());
        int total = (n > 2 ? 1 : 0) + (n > 3 ? 1 : 0);
        for (Long c = 5L; c < n; c += 6) {
            if (prime(c)) total++;
            if (c + 2 < n && prime(c + 2)) total++;
        }
        System.out.println(total);
    }
}
