using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

var factory = LoggerFactory.Create(builder => builder.AddConsole().SetMinimumLevel(LogLevel.Trace).AddFilter("Quiet", LogLevel.Error));
new Shop.Till(factory.CreateLogger<Shop.Till>()).Sell("fig", 2.5m, null);
new Shop.Till(NullLogger<Shop.Till>.Instance).Sell("plum", 1m, "x");
var logger = factory.CreateLogger("Quiet.Corner");
logger.LogWarning("hidden");
logger.LogError("100% {Items}", new List<int> { 1, 2 });
logger.LogCritical("two\nlines");
logger.Log(LogLevel.Critical, "{{{Levels}}}", string.Join(" ", new[] { LogLevel.Debug, LogLevel.Information, LogLevel.Warning }.Select(logger.IsEnabled)));
logger.LogWarning(new Exception("w"), "hidden");
logger.LogError(new InvalidOperationException("broken"), "Failed {Count} times", 3);
NullLogger.Instance.LogCritical(new Exception(), "{Level}", LogLevel.None);
factory.Dispose();

namespace Shop
{
    class Till(ILogger<Till> logger)
    {
        public void Sell(string fruit, decimal price, string? note)
        {
            logger.LogTrace("Selling");
            logger.LogDebug("Note: {Note}", note);
            logger.LogInformation("Sold {Fruit,5} for {Price:F2}, paid: {Paid}", fruit, price, true);
        }
    }
}
