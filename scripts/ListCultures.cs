// Print what .NET knows about each culture, region and time zone, as JSON lines.
// The keys of a culture are the fields of the classes in unsharp_support/cultures.py.
using System;
using System.Globalization;
using System.Linq;
using System.Text.Json;

var listed = CultureInfo.GetCultures(CultureTypes.AllCultures);
// .NET knows these by name, and leaves them out of its list.
string[] aliases = { "zh-CN", "zh-TW", "zh-HK", "zh-SG", "zh-MO", "zh-CHS", "zh-CHT", "no-NO" };
foreach (var culture in listed.Union(aliases.Select(name => new CultureInfo(name))))
{
    var n = culture.NumberFormat;
    var d = culture.DateTimeFormat;
    string calendar = d.Calendar.GetType().Name;
    Console.WriteLine(JsonSerializer.Serialize(new
    {
        name = culture.Name,
        is_listed = listed.Contains(culture),
        about = new
        {
            english_name = culture.EnglishName,
            native_name = culture.NativeName,
            parent_name = culture.Parent.Name,
            specific_name = CultureInfo.CreateSpecificCulture(culture.Name).Name,
            code = culture.LCID,
            is_neutral = culture.IsNeutralCulture,
            windows_letters = culture.ThreeLetterWindowsLanguageName,
        },
        language = new
        {
            two_letters = culture.TwoLetterISOLanguageName,
            three_letters = culture.ThreeLetterISOLanguageName,
            list_separator = culture.TextInfo.ListSeparator,
            is_right_to_left = culture.TextInfo.IsRightToLeft,
            calendar,
        },
        numbers = new
        {
            point = n.NumberDecimalSeparator,
            group = n.NumberGroupSeparator,
            group_sizes = n.NumberGroupSizes,
            places = n.NumberDecimalDigits,
            negative_pattern = n.NumberNegativePattern,
            minus = n.NegativeSign,
            plus = n.PositiveSign,
            nan = n.NaNSymbol,
            infinity = n.PositiveInfinitySymbol,
            negative_infinity = n.NegativeInfinitySymbol,
            per_mille = n.PerMilleSymbol,
            digits = n.NativeDigits,
            percent = n.PercentSymbol,
            percent_point = n.PercentDecimalSeparator,
            percent_group = n.PercentGroupSeparator,
            percent_group_sizes = n.PercentGroupSizes,
            percent_places = n.PercentDecimalDigits,
            percent_pattern = n.PercentPositivePattern,
            percent_negative_pattern = n.PercentNegativePattern,
        },
        money = new
        {
            currency = n.CurrencySymbol,
            currency_point = n.CurrencyDecimalSeparator,
            currency_group = n.CurrencyGroupSeparator,
            currency_group_sizes = n.CurrencyGroupSizes,
            currency_places = n.CurrencyDecimalDigits,
            currency_pattern = n.CurrencyPositivePattern,
            currency_negative_pattern = n.CurrencyNegativePattern,
        },
        names = new
        {
            months = d.MonthNames,
            short_months = d.AbbreviatedMonthNames,
            genitive_months = d.MonthGenitiveNames,
            short_genitive_months = d.AbbreviatedMonthGenitiveNames,
            days = d.DayNames,
            short_days = d.AbbreviatedDayNames,
            shortest_days = d.ShortestDayNames,
            era = d.GetEraName(d.Calendar.Eras[0]),
            short_era = d.GetAbbreviatedEraName(d.Calendar.Eras[0]),
        },
        days = new
        {
            slash = d.DateSeparator,
            short_dates = d.GetAllDateTimePatterns('d'),
            long_dates = d.GetAllDateTimePatterns('D'),
            month_day = d.MonthDayPattern,
            year_months = d.GetAllDateTimePatterns('y'),
        },
        clock = new
        {
            colon = d.TimeSeparator,
            am = d.AMDesignator,
            pm = d.PMDesignator,
            short_times = d.GetAllDateTimePatterns('t'),
            long_times = d.GetAllDateTimePatterns('T'),
            first_weekday = (int)d.FirstDayOfWeek,
            week_rule = (int)d.CalendarWeekRule,
        },
    }));
}

// A region goes by its two letters, or by a culture, whose language its native names are then in.
var specific = listed.Where(culture => !culture.IsNeutralCulture && culture.Name != "");
var names = specific.Select(culture => culture.Name).Union(aliases.Take(5)).ToList();
foreach (var name in names.Union(names.Select(name => new RegionInfo(name).TwoLetterISORegionName)))
{
    RegionInfo r;
    try { r = new RegionInfo(name); }
    catch (ArgumentException) { continue; }
    Console.WriteLine(JsonSerializer.Serialize(new
    {
        region = name,
        r.TwoLetterISORegionName,
        r.ThreeLetterISORegionName,
        r.EnglishName,
        r.NativeName,
        r.ISOCurrencySymbol,
        r.CurrencySymbol,
        r.CurrencyEnglishName,
        r.CurrencyNativeName,
        r.IsMetric,
        r.GeoId,
    }));
}

var known = TimeZoneInfo.GetSystemTimeZones().Select(zone => zone.Id).ToList();
string[] fixedOffsets = { "Etc/UTC", "Etc/GMT", "GMT" };
var offsets = Enumerable.Range(-14, 27).Select(hours => $"Etc/GMT{hours:+0;-0}");
string ChiefOf(string zone) =>
    TimeZoneInfo.TryConvertIanaIdToWindowsId(zone, out var windows)
    && TimeZoneInfo.TryConvertWindowsIdToIanaId(windows, out var chief) ? chief : "";
var all = known.Union(fixedOffsets).Union(offsets).ToList();
foreach (var zone in all.Union(all.Select(ChiefOf)).Where(zone => zone != ""))
{
    if (!TimeZoneInfo.TryFindSystemTimeZoneById(zone, out var info))
        continue;
    TimeZoneInfo.TryConvertIanaIdToWindowsId(zone, out var windows);
    Console.WriteLine(JsonSerializer.Serialize(new
    {
        zone,
        windows = windows ?? "",
        marks = (ChiefOf(zone) == zone ? "c" : "") + (known.Contains(zone) ? "l" : "")
            + (info.SupportsDaylightSavingTime ? "d" : ""),
        info.DisplayName,
        info.StandardName,
        info.DaylightName,
    }));
}
