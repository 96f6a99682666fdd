"""Contracts of LINQ."""

from unsharp.model.contracts import contracts

_linq = contracts("System.Linq.Enumerable System.Linq.ParallelEnumerable", reads="", calls="")
_linq("", returns="")

_linq(
    """Where Select SelectMany OfType AsEnumerable Index Concat Append Prepend DefaultIfEmpty Zip
    Skip Take TakeLast SkipLast TakeWhile SkipWhile Reverse Shuffle Empty AsParallel AsOrdered
    Distinct DistinctBy Union UnionBy Except ExceptBy Intersect IntersectBy GroupBy CountBy
    AggregateBy Join LeftJoin RightJoin GroupJoin""",
    lazy=True,
    throws="",
)
_linq("Range Repeat Chunk Sequence InfiniteSequence", lazy=True, throws="ArgumentOutOfRange")
_linq("Cast", lazy=True, throws="InvalidCast NullReference")
_linq("Order OrderDescending", lazy=True, calls="CompareTo", throws="InvalidOperation")
_linq(
    "OrderBy OrderByDescending ThenBy ThenByDescending",
    lazy=True,
    calls="CompareTo(TKey)",
    throws="InvalidOperation",
)
_linq("Shuffle", reads="world")

_linq("Distinct Union Except Intersect Contains SequenceEqual ToHashSet", calls="Equals")
_linq(
    """DistinctBy UnionBy ExceptBy IntersectBy GroupBy CountBy AggregateBy Join LeftJoin RightJoin
    GroupJoin ToLookup ToDictionary""",
    calls="Equals(TKey)",
)
_linq("Min Max", calls="CompareTo")
_linq("MinBy MaxBy", calls="CompareTo(TKey)")

_linq("ToList ToArray ToHashSet ToLookup", keeps="comparer", throws="", returns="fresh")
_linq("ToDictionary", keeps="comparer", throws="Argument ArgumentNull", returns="fresh")
_linq("Any All Contains SequenceEqual", keeps="", throws="")
_linq("Count", keeps="", throws="", within=(0, 2**31 - 1))
_linq("LongCount", keeps="", throws="", within=(0, 2**62))
_linq("Sum", keeps="", throws="Overflow")
_linq("Average", keeps="", throws="InvalidOperation Overflow")
_linq("First Last Single Aggregate", keeps="", throws="InvalidOperation")
_linq("ElementAt", keeps="", throws="ArgumentOutOfRange")
# Of no items, these give null where the type has it.
_linq("Min Max MinBy MaxBy", keeps="", throws="InvalidOperation Argument", returns="default")
_linq("FirstOrDefault LastOrDefault ElementAtOrDefault", keeps="", throws="", returns="default")
_linq("SingleOrDefault", keeps="", throws="InvalidOperation", returns="default")
_linq("DefaultIfEmpty", returns="default")
_linq("LeftJoin RightJoin Sequence InfiniteSequence", returns="computed")
_linq("OfType", returns="present")
_linq("Empty", returns="empty")

_groups = contracts("System.Linq.IGrouping System.Linq.ILookup", reads="", keeps="", throws="")
_groups("", returns="")
_groups("Key Count", calls="")
_groups("Count", length_of="self")
_groups("this[] Contains", calls="Equals(TKey)")


_linq(
    """Distinct Union Except Intersect ToHashSet DistinctBy UnionBy ExceptBy IntersectBy GroupBy
    CountBy AggregateBy Join LeftJoin RightJoin GroupJoin ToLookup ToDictionary""",
    hashes=True,
)

_linq(
    """AsEnumerable Cast OfType Select SelectMany Where Index Concat Append Prepend Range Repeat
    Skip SkipWhile""",
    takes="streams",
)
_linq("Take TakeWhile Zip", takes="streams stop")
_linq("All Any Contains SequenceEqual", takes="stop")
_linq("First FirstOrDefault ElementAt ElementAtOrDefault", takes="stop")
_linq(
    """Order OrderDescending OrderBy OrderByDescending ThenBy ThenByDescending AggregateBy CountBy
    GroupBy Reverse Shuffle TakeLast""",
    takes="buffers",
)

_linq("All Any Contains Count LongCount Max Min Order OrderDescending", order="ignores")
_linq("Concat Distinct Except Intersect Select Union Where", order="keeps")
_linq("ToHashSet", order="stores")
contracts("System.Linq.ParallelEnumerable", threaded=True)
