using First;
using Second;

class Twice { }
class Twice { } // CS0101
partial class Halved { }
class Halved { } // CS0260
class Ambiguous { Shared item; } // CS0104
class Spaced { System item; } // CS0118
namespace First { class Shared { } }
namespace Second { class Shared { } }

class Egg : Hen { } // CS0146
class Hen : Egg { } // CS0146
interface ILoop : ILoop { } // CS0529
class FromSealed : string { } // CS0509
class FromStatic : Tools { } // CS0709
class FromArray : int[] { } // CS1521 (CS0527)
class FromParameter<T> : T { } // CS0689
class FromTwo : Twice, Halved { } // CS1721
class Reordered : IShape, Twice { public int Area() => 0; } // CS1722
struct FromClass : Twice { } // CS0527
class Circular<T> where T : T { } // CS0454
enum Textual : string { } // CS1008
enum Small : byte { Last = 255, Beyond } // CS0543
abstract sealed class Contrary { } // CS0418
static sealed class Redundant { } // CS0441

class Members
{
    int count;
    int count; // CS0102
    int Members; // CS0542
    const int Round = Round + 1; // CS0110
    var inferred = 1; // CS0825
    abstract int shape; // CS0681
    Members(int n) { }
    static Members(long n) { } // CS0132
    void Same(int a) { }
    void Same(int b) { } // CS0111
    void Keyword(ref int a) { }
    void Keyword(out int a) => a = 0; // CS0663
    void Repeated(int a, int a) { } // CS0100
    void Spread(params int[] items, int last) { } // CS0231
    void Fresh(object item = new object()) { } // CS1736
    void Mistyped(int n = "one") { } // CS1750
    void Changing(ref int n = 1) { } // CS1741
    void Ordered(int a = 1, int b) { } // CS1737
    void Empty(); // CS0501
    readonly void Frozen() { } // CS0106
    public static virtual void Both() { } // CS0112
    virtual void Private() { } // CS0621
    public sealed void Closed() { } // CS0238
    public abstract void Open(); // CS0513
    public static bool operator ==(Members a, Members b) => true; // CS0216
    int IShape.Area() => 0; // CS0540
    static void Main() { }
}

class NotStatic { static void Extend(this int n) { } } // CS1106

static class Tools
{
    int count; // CS0708
    Tools() { } // CS0710
}

abstract class Base
{
    public void Plain() { }
    public virtual int Number() => 0;
    public virtual int Size => 0;
    public virtual void Shown() { }
    public sealed override string ToString() => "";
    public abstract void Needed();
}

class Heir : Base // CS0534
{
    public override void Plain() { } // CS0506
    public override long Number() => 0; // CS0508
    public override long Size => 0; // CS1715
    protected override void Shown() { } // CS0507
    public override string ToString() => ""; // CS0239
    public override void Absent() { } // CS0115
}

abstract class Abstract
{
    public abstract void Bodied() { } // CS0500
    public abstract virtual void Doubly(); // CS0503
}

interface IShape { int Area(); }
interface IStateful { int count; } // CS0525
class Lacking : IShape { } // CS0535
class Private : IShape { int Area() => 0; } // CS0737
class Wider : IShape { public long Area() => 0; } // CS0738
struct Nested { Nested inner; } // CS0523
readonly struct Frozen { int count; } // CS8340
struct Preset { int count = 1; } // CS8983
