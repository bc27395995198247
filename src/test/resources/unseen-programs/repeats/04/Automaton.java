import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

public final class Automaton {
    private static final class Edge {
        final int letter;
        final Edge sibling;
        State target;

        Edge(int letter, State target, Edge sibling) {
            this.letter = letter;
            this.target = target;
            this.sibling = sibling;
        }
    }

    private static final class State {
        final int length;
        State link;
        Edge edges;

        State(int length) { this.length = length; }

        Edge find(int letter) {
            Edge e = edges;
            while (e != null && e.letter != letter) e = e.sibling;
            return e;
        }

        void connect(int letter, State target) { edges = new Edge(letter, target, edges); }
    }

    private final State root = new State(0);
    private State last = root;

    /** Appends a letter and returns the length of the longest suffix that also ends earlier. */
    int append(int letter) {
        State fresh = new State(last.length + 1);
        State p = last;
        last = fresh;
        for (; p != null && p.find(letter) == null; p = p.link) p.connect(letter, fresh);
        if (p == null) {
            fresh.link = root;
            return 0;
        }
        State q = p.find(letter).target;
        if (q.length == p.length + 1) {
            fresh.link = q;
            return q.length;
        }
        State twin = new State(p.length + 1);
        for (Edge e = q.edges; e != null; e = e.sibling) twin.connect(e.letter, e.target);
        twin.link = q.link;
        q.link = fresh.link = twin;
        for (; p != null; p = p.link) {
            Edge e = p.find(letter);
            if (e.target != q) break;
            e.target = twin;
        }
        return twin.length;
    }

    public static void main(String[] args) throws IOException {
        InputStream in = new BufferedInputStream(System.in);
        StringBuilder first = new StringBuilder();
        for (int c = in.read(); c != '\n' && c != -1; c = in.read()) first.append((char) c);
        String[] parts = first.toString().trim().split(" +");
        int n = Integer.parseInt(parts[0]), m = Integer.parseInt(parts[1]);

        Automaton automaton = new Automaton();
        int answer = 0;
        while (n-- > 0) {
            if (automaton.append(in.read()) >= m) answer++;
        }
        System.out.println(answer);
    }
}
