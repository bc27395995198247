#include <iostream>
using namespace std;

struct Node {
    int key;
    long long copies = 0, larger = 0;
    Node *left = nullptr, *right = nullptr;
    explicit Node(int k) : key(k) {}
};

// adds x and returns how many stored keys are larger
long long insert(Node *&root, int x) {
    long long above = 0;
    Node **at = &root;
    while (*at && (*at)->key != x) {
        Node *node = *at;
        if (x < node->key) {
            above += node->copies + node->larger;
            at = &node->left;
        } else {
            node->larger++;
            at = &node->right;
        }
    }
    if (!*at) *at = new Node(x);
    (*at)->copies++;
    return above + (*at)->larger;
}

int main() {
    int n;
    cin >> n;
    Node *root = nullptr;
    long long total = 0;
    while (n--) {
        int x;
        cin >> x;
        total += insert(root, x);
    }
    cout << total << endl;
}
