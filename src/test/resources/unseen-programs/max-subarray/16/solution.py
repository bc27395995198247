def read_numbers():
    count = int(input())
    return list(map(int, input().split()))[:count]


def largest_sum(numbers):
    open_runs = []
    answer = numbers[0]
    for x in numbers:
        open_runs = [s + x for s in open_runs]
        open_runs.append(x)
        answer = max(answer, max(open_runs))
    return answer


print(largest_sum(read_numbers()))
