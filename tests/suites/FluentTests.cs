using System;
using System.Collections.Generic;
using System.Threading.Tasks;
using FluentAssertions;
using Shouldly;
using Xunit;

public class FluentTests
{
    private readonly Basket basket = new();

    public FluentTests() => basket.Add("fig", 2);

    [Fact]
    public void HasValues()
    {
        basket.Price.Should().Be(5, "two figs cost {0}", 5).And.BeApproximately(5.01, 0.1);
        basket.Lengths().Should().Equal(3, 3).And.HaveCount(2).And.OnlyContain(n => n > 2);
        basket.Items.Should().NotBeEmpty().And.Contain("fig").And.NotContain("pear");
        basket.Items[0].Should().StartWith("f").And.Match("f?g").And.BeOneOf("fig", "pear");
        new[] { 1, 2, 3 }.Should().BeEquivalentTo([3, 2, 1]).And.ContainInOrder(1, 3).And.BeInAscendingOrder();
        new[] { 1, 2 }.Should().ContainSingle(n => n > 1).Which.Should().Be(2);
        new Dictionary<string, int> { ["fig"] = 1 }.Should().ContainKey("fig").WhoseValue.Should().Be(1);
        new Receipt().Should().BeEquivalentTo(new { Shop = "Corner" });
        ((object)basket).Should().BeOfType<Basket>().Which.Coupon.Should().BeNull();
    }

    [Fact]
    public async Task Refuses()
    {
        Action add = () => basket.Add(null, 1);
        add.Should().Throw<ArgumentException>().WithParameterName("item").WithMessage("*NULL*");
        basket.Invoking(b => b.Add("anvil", 1)).Should().ThrowExactly<SoldOutException>().And.Message.Should().EndWith("left.");
        basket.Invoking(b => b.Price).Should().NotThrow();
        Func<Task> count = () => basket.CountAsync("anvil");
        await count.Should().ThrowAsync<SoldOutException>();
    }

    [Fact]
    public void SpeaksShouldly()
    {
        basket.Price.ShouldBe(5.01, 0.1);
        basket.Lengths().ShouldBe(new[] { 3, 3 });
        basket.Items[0].ShouldContain("IG");
        basket.Items.ShouldNotBeEmpty();
        basket.Coupon.ShouldBeNull();
        Should.Throw<SoldOutException>(() => basket.Add("anvil", 1)).Message.ShouldStartWith("No");
    }

    [Fact] public void FailsOnOrder() => new[] { 1, 2 }.Should().BeEquivalentTo(new[] { 2, 1 }, o => o.WithStrictOrdering());
    [Fact] public void FailsOnAMember() => new Receipt().Should().BeEquivalentTo(new Receipt { Amounts = { 1 } });
    [Fact] public void FailsOnAMessage() => basket.Invoking(b => b.Add("anvil", 1)).Should().Throw<Exception>().WithMessage("anvil");
    [Fact] public void FailsOnALaterLink() => basket.Price.Should().Be(5).And.BeNegative();
    [Fact] public void FailsOnAnUnknownOption() => basket.Should().BeEquivalentTo(basket, o => o.Excluding(b => b.Price));
}
