#include <algorithm>
#include <iostream>

class RankTree
{
public:
    ~RankTree() { destroy(m_root); }
    void insert(int key) { m_root = insert(m_root, key); }

    int countGreater(int key) const
    {
        int result = 0;
        for (Node* cur = m_root; cur != nullptr;)
        {
            if (cur->key > key)
            {
                result += 1 + size(cur->child[1]);
                cur = cur->child[0];
            }
            else
            {
                cur = cur->child[1];
            }
        }
        return result;
    }

private:
    struct Node
    {
        int key;
        int size = 1;
        int height = 1;
        Node* child[2] = {nullptr, nullptr};
    };
    Node* m_root = nullptr;

    static int size(Node* p) { return p ? p->size : 0; }
    static int height(Node* p) { return p ? p->height : 0; }

    static void refresh(Node* p)
    {
        p->size = 1 + size(p->child[0]) + size(p->child[1]);
        p->height = 1 + std::max(height(p->child[0]), height(p->child[1]));
    }

    static Node* lift(Node* p, int side)
    {
        Node* up = p->child[side];
        p->child[side] = up->child[1 - side];
        up->child[1 - side] = p;
        refresh(p);
        refresh(up);
        return up;
    }

    static Node* insert(Node* p, int key)
    {
        if (!p) return new Node{key};
        int side = key >= p->key ? 1 : 0;
        Node* c = p->child[side] = insert(p->child[side], key);
        refresh(p);
        if (height(c) - height(p->child[1 - side]) < 2) return p;
        if (height(c->child[1 - side]) > height(c->child[side]))
            p->child[side] = lift(c, 1 - side);
        return lift(p, side);
    }

    static void destroy(Node* p)
    {
        if (!p) return;
        destroy(p->child[0]);
        destroy(p->child[1]);
        delete p;
    }
};

int main()
{
    int count, value;
    std::cin >> count;
    RankTree tree;
    long long inversions = 0;
    for (int i = 0; i < count; ++i)
    {
        std::cin >> value;
        inversions += tree.countGreater(value);
        tree.insert(value);
    }
    std::cout << inversions << std::endl;
}
