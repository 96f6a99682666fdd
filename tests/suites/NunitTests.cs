using System;
using System.Collections.Generic;
using System.Linq;
using NUnit.Framework;

[TestFixture]
public class BasketTests
{
    private Basket basket;

    [SetUp]
    public void Fill()
    {
        basket = new Basket();
        basket.Add("fig", 2);
    }

    [Test]
    public void HasConstraints()
    {
        Assert.That(basket.Price, Is.EqualTo(5.01).Within(0.1).And.Positive);
        Assert.That(basket.Price, Is.Not.EqualTo(5.01), "{0} is exact", basket.Price);
        Assert.That(basket.Price, Is.EqualTo(5.1).Within(5).Percent);
        Assert.That(basket.Items, Has.Count.EqualTo(2) & Does.Contain("fig"));
        Assert.That(basket.Items, Is.All.EqualTo("FIG").IgnoreCase);
        Assert.That(basket.Items, Has.Exactly(2).Items);
        Assert.That(basket.Items, Has.None.Null.Or.Empty);
        Assert.That(basket.Lengths(), Is.EquivalentTo(new[] { 3, 3 }).And.Ordered);
        Assert.That(basket.Coupon, Is.Null.Or.Empty);
        Assert.That(basket, Is.InstanceOf<Basket>());
        Assert.That(new[,] { { 1.0 } }, Is.EqualTo(new[,] { { 1.05 } }).Within(0.1));
        Assert.That("fig".ToCharArray(), Is.EqualTo("fig").And.Not.EqualTo("fog"));
        Assert.Multiple(() =>
        {
            Assert.AreEqual(5, basket.Price, 0.001);
            CollectionAssert.AreEqual(new[] { 3, 3 }, basket.Lengths());
            StringAssert.Contains("i", basket.Items[0]);
        });
    }

    [Test]
    public void Refuses()
    {
        Assert.That(() => basket.Add(null, 1), Throws.ArgumentNullException.With.Property("ParamName").EqualTo("item"));
        Assert.That(() => basket.Add("anvil", 1), Throws.InstanceOf<InvalidOperationException>().With.Message.Contains("anvil"));
        Assert.That(() => basket.Add("fig", 1), Throws.Nothing);
        Assert.ThrowsAsync<SoldOutException>(async () => await basket.CountAsync("anvil"));
    }

    [TestCase(1, ExpectedResult = 7.5)]
    [TestCase(2, ExpectedResult = 9, TestName = "with a discount")]
    [TestCaseSource(nameof(Prices))]
    public double Costs(int count)
    {
        basket.Add("fig", count);
        return basket.Price;
    }

    private static IEnumerable<TestCaseData> Prices()
    {
        yield return new TestCaseData(6).SetName("eight").Returns(18.0);
    }

    private static readonly int[] Odd = { 1, 3 };

    [TestCaseSource(nameof(Odd))]
    public static void IsOdd(int number) => Assert.That(number % 2 == 1);

    [Test]
    public void Combines([Values(1, 2)] long size, [Range(0, 4, 2)] int even, [Values] bool flag, [Random(1, 5, 1)] int any) =>
        Assert.That(size * even % 2 + any, Is.InRange(1, 4));

    [TestCase(1, "Int32")]
    [TestCase(1.5, "Double")]
    public void KnowsItsType<T>(T value, string name) => Assert.That(typeof(T).Name, Is.EqualTo(name));

    [Test, Ignore("slow")] public void Waits() => Assert.Fail();
    [Test] public void FailsOutsideTheTolerance() => Assert.That(basket.Price, Is.EqualTo(5.2).Within(0.1));
    [Test] public void FailsOnARepeatedItem() => Assert.That(basket.Lengths(), Is.Unique);
    [Test] public void FailsOnASubclass() => Assert.That(() => basket.Add(null, 1), Throws.ArgumentException);
    [TestCase(1, ExpectedResult = 2)] public int FailsOnItsResult(int number) => number;
}

public class SharedStateTests
{
    private readonly List<string> steps = new();

    [OneTimeSetUp] public void Open() => steps.Add("open");
    [TearDown] public void Tidy() => steps.Add("tidy");
    [Test, Order(2)] public void Second() => Assert.That(steps, Is.EqualTo(new[] { "open", "first", "tidy" }));
    [Test, Order(1)] public void First() => steps.Add("first");
}

[TestFixture(2)]
[TestFixture(4)]
public class EvenTests(int number)
{
    private int runs;

    [Test, Retry(2)] public void IsEven() => Assert.That(number % 2 + ++runs, Is.EqualTo(2));
    [Test, Repeat(2)] public void FailsWhenRepeated() => Assert.That(++runs, Is.EqualTo(1));
}
