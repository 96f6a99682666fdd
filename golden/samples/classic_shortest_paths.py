# Single-source shortest paths on an adjacency matrix.

from unsharp_support import INT32_MAX, int32

V = 7


# Picks the closest vertex that has not been finalised yet
def min_distance(dist: list[int], done: list[bool]) -> int:
    minimum, min_index = INT32_MAX, -1

    for v in range(V):
        if not done[v] and dist[v] < minimum:
            minimum = dist[v]
            min_index = v

    return min_index


def path_to(v: int, parent: list[int]) -> str:
    path: list[int] = []
    at = v
    while at != -1:
        path.append(at)
        at = parent[at]
    return " > ".join(map(str, reversed(path)))


def shortest_paths(graph: list[list[int]], src: int) -> None:
    dist = [0] * V
    parent = [0] * V
    done = [False] * V

    for i in range(V):
        dist[i] = INT32_MAX
        parent[i] = -1
    dist[src] = 0

    while (u := min_distance(dist, done)) != -1:
        done[u] = True
        for v in range(V):
            if (
                not done[v]
                and graph[u][v] != 0
                and int32(dist[u] + graph[u][v]) < dist[v]
            ):
                dist[v] = int32(dist[u] + graph[u][v])
                parent[v] = u

    print("Vertex\tCost\tPath")
    for i in range(V):
        if dist[i] == INT32_MAX:
            print(f"{i}\t-\tunreachable")
        else:
            print(f"{i}\t{dist[i]}\t{path_to(i, parent)}")


def main() -> None:
    graph = [
        [0, 6, 2, 0, 0, 0, 0],
        [6, 0, 3, 4, 0, 0, 0],
        [2, 3, 0, 9, 12, 0, 0],
        [0, 4, 9, 0, 1, 7, 0],
        [0, 0, 12, 1, 0, 2, 0],
        [0, 0, 0, 7, 2, 0, 0],
        [0, 0, 0, 0, 0, 0, 0],
    ]
    shortest_paths(graph, 0)


if __name__ == "__main__":
    main()
