import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        List<Integer> counts = List.of(0);
        System.out.println(counts.getLast());
    }
}
