def count_primes(limit: int) -> int:
    composite = [False] * (limit + 1)
    count = 0
    for i in range(2, limit + 1):
        if composite[i]:
            continue
        count += 1
        for j in range(2 * i, limit + 1, i):
            composite[j] = True
    return count


print(count_primes(2_000_000))
