class Base { public Base(int size) { } }

class Silent : Base { } // CS7036

class Endless
{
    Endless(int n) : this(n) { } // CS0516
    static void Main() { }
}
