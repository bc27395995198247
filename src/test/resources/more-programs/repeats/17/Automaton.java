import java.util.HashMap;
import java.util.Map;
import java.util.Scanner;

public class Automaton {
    static final class State {
        int length;
        State link;
        Map<Character, State> next = new HashMap<>(2);
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int m = Integer.parseInt(in.nextLine().split(" ")[1]);
        String text = in.hasNextLine() ? in.nextLine() : "";
        State root = new State(), last = root;
        int repeats = 0;
        for (char c : text.toCharArray()) {
            State now = new State(), p = last;
            now.length = last.length + 1;
            while (p != null && p.next.putIfAbsent(c, now) == null) p = p.link;
            if (p == null) {
                now.link = root;
            } else {
                State q = p.next.get(c);
                if (q.length == p.length + 1) {
                    now.link = q;
                } else {
                    State copy = new State();
                    copy.length = p.length + 1;
                    copy.link = q.link;
                    copy.next.putAll(q.next);
                    while (p != null && p.next.replace(c, q, copy)) p = p.link;
                    q.link = now.link = copy;
                }
            }
            if (now.link.length >= m) repeats++;
            last = now;
        }
        System.out.println(repeats);
    }
}
