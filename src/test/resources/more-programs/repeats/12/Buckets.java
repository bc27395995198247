import java.util.*;

public class Buckets {
    public static void main(String[] args) {
        Scanner sc = new Scanner(System.in);
        int n = sc.nextInt(), m = sc.nextInt();
        sc.nextLine();
        String text = sc.hasNextLine() ? sc.nextLine() : "";

        List<Integer> everyone = new ArrayList<>();
        for (int i = 0; i + m <= n; i++) everyone.add(i);
        List<List<Integer>> groups = List.of(everyone);
        for (int depth = 0; depth < m && !groups.isEmpty(); depth++) {
            List<List<Integer>> next = new ArrayList<>();
            for (List<Integer> group : groups) {
                Map<Character, List<Integer>> byLetter = new HashMap<>();
                for (Integer start : group) {
                    byLetter.computeIfAbsent(text.charAt(start + depth), c -> new ArrayList<>()).add(start);
                }
                for (List<Integer> part : byLetter.values()) {
                    if (part.size() > 1) next.add(part);
                }
            }
            groups = next;
        }
        System.out.println(groups.stream().mapToInt(g -> g.size() - 1).sum());
    }
}
