import sys


class Solution:
    def combination_sum(self, candidates: list[int], target: int) -> list[list[int]]:
        result: list[list[int]] = []
        candidates.sort()
        self._backtrack(candidates, target, 0, [], result)
        return result

    def _backtrack(
        self,
        candidates: list[int],
        remaining: int,
        start: int,
        path: list[int],
        result: list[list[int]],
    ) -> None:
        if remaining == 0:
            result.append(list(path))  # copy, because path keeps changing
            return
        i = start
        while i < len(candidates) and candidates[i] <= remaining:
            path.append(candidates[i])
            self._backtrack(candidates, remaining - candidates[i], i, path, result)
            path.pop()
            i += 1

    def permute(self, prefix: str, rest: str, result: list[str]) -> None:
        if rest == "":
            result.append(prefix)
        for i in range(len(rest)):
            if rest.find(rest[i]) < i:
                continue  # skip repeated letters
            self.permute(prefix + rest[i], rest[:i] + rest[i + 1 :], result)

    def subsets(self, items: list[str]) -> list[str]:
        result: list[str] = []
        for mask in range(1 << len(items)):
            chosen = [text for bit, text in enumerate(items) if mask & (1 << bit)]
            result.append(f"{{{','.join(chosen)}}}")
        return result


def main() -> None:
    solution = Solution()

    for combination in solution.combination_sum([5, 2, 4], 10):
        print(f"{' + '.join(map(str, combination))} = 10")

    words: list[str] = []
    solution.permute("", "noon", words)
    print(f"{len(words)} arrangements: {' '.join(words)}")

    print(" ".join(solution.subsets(["ham", "egg", "tea"])))


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    main()
