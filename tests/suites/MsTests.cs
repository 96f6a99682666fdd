using System;
using System.Collections.Generic;
using Microsoft.VisualStudio.TestTools.UnitTesting;

[TestClass]
public class BasketTests
{
    private static string shop;
    private Basket basket;

    [ClassInitialize] public static void Open(TestContext context) => shop = "Corner";
    [TestInitialize] public void Start() => basket = new Basket();

    [DataTestMethod, DataRow("fig", 1), DynamicData(nameof(Rows))]
    public void Adds(string item, int count)
    {
        basket.Add(item, count);
        Assert.AreEqual(2.5 * count, basket.Price, 0.001, "price");
        Assert.IsInstanceOfType(basket, typeof(Basket));
        CollectionAssert.Contains(basket.Items, item);
        StringAssert.StartsWith(shop, "Cor");
        Assert.ThrowsException<SoldOutException>(() => basket.Add("anvil", 1));
    }

    private static IEnumerable<object[]> Rows => new[] { new object[] { "pear", 2 } };

    [TestMethod, ExpectedException(typeof(SoldOutException))]
    public void Refuses() => basket.Add("anvil", 1);

    [TestMethod, Ignore] public void Waits() => Assert.Fail();

    [TestMethod, ExpectedException(typeof(InvalidOperationException))]
    public void FailsOnASubclass() => basket.Add("anvil", 1);

    [TestMethod] public void FailsOnAnotherArray() => Assert.AreEqual(new[] { 1 }, new[] { 1 });
}
