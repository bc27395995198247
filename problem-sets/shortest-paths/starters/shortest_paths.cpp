#include <climits>
#include <iostream>
#include <vector>

const long long UNREACHED = LLONG_MAX / 2;

// Its towns are numbered from 0.
struct Road {
    int from, to, length;
};

std::vector<long long> distances(int towns, const std::vector<Road>& roads) {
    std::vector<long long> distance(towns, UNREACHED);
    distance[0] = 0;
    // Your method goes here.
    return distance;
}

int main() {
    std::ios::sync_with_stdio(false);
    int towns, n;
    std::cin >> towns >> n;
    std::vector<Road> roads(n);
    for (Road& road : roads) {
        std::cin >> road.from >> road.to >> road.length;
        road.from--;
        road.to--;
    }
    int reached = 0;
    long long total = 0;
    for (long long distance : distances(towns, roads)) {
        if (distance != UNREACHED) {
            reached++;
            total += distance;
        }
    }
    std::cout << reached << ' ' << total << '\n';
}
