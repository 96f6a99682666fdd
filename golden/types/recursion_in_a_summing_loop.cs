// The loop may become `sum(...)`, and then the recursion passes through it.
var below = new List<List<int>>();
for (int i = 1; i <= 4000; i++) below.Add(new List<int> { i });
below.Add(new List<int>());
Console.WriteLine(Reaches(below, 0, 4000));

static bool Reaches(List<List<int>> below, int from, int goal)
{
    if (from == goal) return true;
    foreach (int next in below[from])
        if (Reaches(below, next, goal)) return true;
    return false;
}
