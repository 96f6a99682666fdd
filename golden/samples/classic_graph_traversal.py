import sys
from collections import deque


class Graph:
    def __init__(self) -> None:
        self._adjacency: dict[str, list[str]] = {}

    def add_edge(self, from_: str, to: str) -> None:
        self._adjacency.setdefault(from_, [])
        self._adjacency.setdefault(to, [])
        self._adjacency[from_].append(to)
        self._adjacency[to].append(from_)

    def breadth_first(self, start: str) -> list[str]:
        order: list[str] = []
        seen = {start}
        queue: deque[str] = deque([start])

        while queue:
            vertex = queue.popleft()
            order.append(vertex)
            for neighbour in self._adjacency[vertex]:
                if neighbour not in seen:
                    seen.add(neighbour)
                    queue.append(neighbour)
        return order

    def depth_first(self, vertex: str, visited: set[str]) -> None:
        visited.add(vertex)
        print(vertex, end=" ")
        for neighbour in self._adjacency[vertex]:
            if neighbour not in visited:
                self.depth_first(neighbour, visited)

    def print_components(self) -> int:
        visited: set[str] = set()
        count = 0
        for vertex in self._adjacency:
            if vertex in visited:
                continue
            count += 1
            print(f"Component {count}: ", end="")
            self.depth_first(vertex, visited)
            print()
        return count


def main() -> None:
    graph = Graph()
    for edge in ["AB", "AC", "BD", "CE", "DE", "EF", "XY", "YZ"]:
        graph.add_edge(edge[0], edge[1])

    print(f"BFS from A: {' '.join(graph.breadth_first('A'))}")
    print(f"BFS from F: {''.join(graph.breadth_first('F'))}")
    print(f"Connected: {graph.print_components() == 1}")


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    main()
