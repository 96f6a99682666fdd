// Compiled into every program that `unsharp verify` runs, so that .NET works in the culture that
// the Python imitates: en-US, in its classic form, whatever the machine's settings are.

static class UnsharpStartup
{
    [System.Runtime.CompilerServices.ModuleInitializer]
    internal static void UseClassicEnglish()
    {
        var culture = new System.Globalization.CultureInfo("en-US", useUserOverride: false);
        culture.NumberFormat.NumberDecimalDigits = 2;
        culture.NumberFormat.PercentDecimalDigits = 2;
        culture.DateTimeFormat.ShortTimePattern = "h:mm tt";
        culture.DateTimeFormat.LongTimePattern = "h:mm:ss tt";
        System.Globalization.CultureInfo.DefaultThreadCurrentCulture = culture;
        System.Console.OutputEncoding = System.Console.InputEncoding = new System.Text.UTF8Encoding();
    }
}
