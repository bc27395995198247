import java.io.*;
import java.util.*;

public class Solution {
    static class Node {
        int key, copies = 1, larger;
        Node left, right;

        Node(int key) { this.key = key; }
    }

    /** Adds the key and returns how many larger keys the tree holds. */
    static long insert(Node root, int key) {
        long above = 0;
        Node cur = root;
        while (key != cur.key) {
            if (key < cur.key) {
                above += cur.copies + cur.larger;
                if (cur.left == null) {
                    cur.left = new Node(key);
                    return above;
                }
                cur = cur.left;
            } else {
                cur.larger++;
                if (cur.right == null) {
                    cur.right = new Node(key);
                    return above;
                }
                cur = cur.right;
            }
        }
        cur.copies++;
        return above + cur.larger;
    }

    public static void main(String[] args) throws IOException {
        StringTokenizer st = new StringTokenizer(new String(System.in.readAllBytes()));
        int n = Integer.parseInt(st.nextToken());
        Node root = new Node(Integer.parseInt(st.nextToken()));
        long sum = 0;
        for (int i = 1; i < n; i++) sum += insert(root, Integer.parseInt(st.nextToken()));
        System.out.println(sum);
    }
}
