using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;
using System.Threading.Tasks;
using Microsoft.Extensions.Time.Testing;
using Moq;
using Xunit;
using Xunit.Abstractions;

public class BasketTests : IDisposable
{
    private const string Fig = "fig";
    private readonly Basket basket = new();

    public void Dispose() => basket.Items.Clear();

    public void TestHelper() => Assert.Fail("This is no test.");

    [Fact]
    public void StartsEmpty()
    {
        Assert.Empty(basket.Items);
        Assert.Null(basket.Coupon);
        Assert.False(basket.Price > 0, "It costs nothing.");
    }

    [Theory]
    [InlineData(Fig, 1, 2.5)]
    [InlineData("pear", 4, 9)]
    [InlineData("plum", 2, 0, Skip = "not priced")]
    public void GivesADiscount(string input, int count, double price)
    {
        basket.Add(input, count);
        Assert.Contains(input, basket.Items);
        Assert.Equal(price, basket.Price);
        Assert.Equal(price + 0.001, basket.Price, precision: 2);
        Assert.Equal(price + 0.001, basket.Price, 0.01);
        Assert.InRange(basket.Lengths().Sum(), 3, 16);
    }

    [Theory]
    [InlineData("1.5")]
    [InlineData("2.5", 1, 2)]
    public void ConvertsItsData(decimal amount, params int[] rest) =>
        Assert.True(amount % 1 == 0.5m && rest.Length % 2 == 0);

    [Theory, InlineData(null), InlineData("")]
    public void TakesNull(string text) => Assert.Equal("<>", $"<{text}>");

    public static IEnumerable<object[]> Counts(int most) =>
        Enumerable.Range(1, most).Select(n => new object[] { n });

    public static TheoryData<string, int> Words => new() { { "fig", 3 }, { "pear", 4 } };

    public static TheoryData<int> Few => new() { 6 };

    [Theory, MemberData(nameof(Counts), 2), MemberData(nameof(Few)), ClassData(typeof(MoreCounts))]
    public void AddsSeveral(int count)
    {
        basket.Add(Fig, count);
        Assert.Equal(count, basket.Items.Count);
        Assert.All(basket.Items, item => Assert.StartsWith("f", item));
    }

    [Theory, MemberData(nameof(Words))]
    public void Measures(string word, int length)
    {
        basket.Add(word, 1);
        Assert.Equal([length], basket.Lengths());
        Assert.Equal(word, Assert.Single(basket.Items));
        Assert.Collection(basket.Items, item => Assert.Equal(word.ToUpper(), item, ignoreCase: true));
    }

    [Fact]
    public void Refuses()
    {
        Assert.Throws<SoldOutException>(() => basket.Add("anvil", 1));
        Assert.ThrowsAny<ArgumentException>(() => basket.Add(null, 1));
        Assert.Throws<ArgumentNullException>("item", () => basket.Add(null, 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => basket.Items[0]);
        var error = Assert.Throws<ArgumentException>(() => basket.Add(Fig, 0));
        Assert.Matches("^Too few", error.Message);
        var recorded = Record.Exception(() => basket.Add("anvil", 1));
        Assert.Equal("No anvil left.", Assert.IsType<SoldOutException>(recorded).Message);
    }

    [Fact]
    public async Task Waits()
    {
        Assert.Equal(1, await basket.CountAsync(Fig));
        await Assert.ThrowsAsync<SoldOutException>(() => basket.CountAsync("anvil"));
    }

    [Fact]
    public void ComparesByContent()
    {
        Assert.Equal(new Line(Fig, 1), new(Fig, 1));
        Assert.NotSame(new Line(Fig, 1), new Line(Fig, 1));
        Assert.Equal(new[] { new[] { 1 } }, new List<IEnumerable<int>> { Enumerable.Range(1, 1) });
        Assert.Equal(new HashSet<int> { 1, 2 }, new HashSet<int> { 2, 1 });
        Assert.Equivalent(new Receipt { Amounts = { 1, 2 } }, new Receipt { Amounts = { 2, 1 } });
    }

    [Fact]
    public async Task UsesAMock()
    {
        var prices = new Mock<IPrices>();
        Assert.Equal(0, await prices.Object.TaxAsync());
        prices.Setup(p => p.Of(It.IsAny<string>(), 1)).Returns((string item, int _) => item.Length);
        prices.Setup(p => p.Of(It.Is<string>(s => s == Fig), 1)).Returns(10);
        prices.Setup(p => p.IsOpen).Returns(true);
        prices.Setup(p => p.TaxAsync()).ReturnsAsync(7);
        basket.Add(Fig, 1);
        basket.Add("pear", 1);
        Assert.Equal(14, basket.Total(prices.Object));
        Assert.Equal(0, prices.Object.Of(Fig, 2));
        Assert.True(prices.Object.IsOpen);
        Assert.Equal(7, await prices.Object.TaxAsync());
        prices.Verify(p => p.Log("total"), Times.Once);
        prices.Verify(p => p.Log("other"), Times.Never());
        prices.VerifyAll();
    }

    [Fact]
    public void MovesTheClock()
    {
        var fake = new FakeTimeProvider(DateTimeOffset.UnixEpoch);
        TimeProvider clock = fake;
        var start = clock.GetTimestamp();
        fake.Advance(TimeSpan.FromDays(400));
        Assert.Equal(1971, clock.GetUtcNow().Year);
        Assert.Equal(400, clock.GetElapsedTime(start).Days);
        Assert.True(TimeProvider.System.GetUtcNow() > clock.GetUtcNow());
    }

    [Fact(Skip = "needs the tax tables")]
    public void AddsTax() => Assert.True(false);

    [Fact] public void FailsOnASubclass() => Assert.Throws<ArgumentException>(() => basket.Add(null, 1));
    [Fact] public void FailsWithoutAnException() => Assert.Throws<SoldOutException>(() => basket.Add(Fig, 1));
    [Fact] public void FailsOnNullForEmpty() => Assert.Empty((List<int>)null);
    [Fact] public void FailsOnOrder() => Assert.Equal(new[] { 1, 2 }, new List<int> { 2, 1 });
    [Fact] public void FailsOnAMissedCall() => new Mock<IPrices>().Verify(p => p.Log("total"));
    [Fact] public void FailsOnAStrictMock() => new Mock<IPrices>(MockBehavior.Strict).Object.Log("");
    [Fact] public void FailsOnAnUnknownAssertion() => Assert.PropertyChanged(null, "", () => { });
    [Theory, AutoData] public void FailsOnUnknownData(int count) { }
}

public class MoreCounts : IEnumerable<object[]>
{
    public IEnumerator<object[]> GetEnumerator() { yield return new object[] { 5 }; }
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

public class Till
{
    public static int Made;
    public Till() => Made++;
}

public abstract class TillChecks(Till till)
{
    [Fact]
    public void SharesItsFixture() => Assert.True(till != null && Till.Made == 1);
}

public class TillTests : TillChecks, IClassFixture<Till>
{
    private readonly ITestOutputHelper output;

    public TillTests(Till till, ITestOutputHelper output) : base(till) => this.output = output;

    [Fact]
    public void Writes() => output.WriteLine("{0} till", Till.Made);
}
