import java.util.Scanner;

public class Chain {
    static class Node {
        final long value;
        Node next;
        Node(long value) { this.value = value; }
        long value() { return value; }
        Node next() { return next; }
    }

    public static void main(String[] args) {
        long n = new Scanner(System.in).nextLong();
        Node first = new Node(2), last = first;
        long total = n > 2 ? 1 : 0;
        for (long c = 3; c < n; c++) {
            double root = Math.sqrt(c);
            Node at = first;
            while (at != null && at.value() <= root && c % at.value() != 0) at = at.next();
            if (at == null || at.value() > root) {
                last.next = new Node(c);
                last = last.next;
                total++;
            }
        }
        System.out.println(total);
    }
}
