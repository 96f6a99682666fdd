using System;

class Program
{
    static int CountTokens(string text)
    {
        int position = 0, tokens = 0;
        char c;
    Between:
        if (position == text.Length) return tokens;
        c = text[position++];
        if (c == ' ') goto Between;
        tokens++;
        if (c == '"') goto Quoted;
    Word:
        if (position == text.Length) return tokens;
        c = text[position++];
        if (c == ' ') goto Between;
        if (c != '"') goto Word;
    Quoted:
        if (position == text.Length) return tokens;
        c = text[position++];
        if (c == '"') goto Word;
        goto Quoted;
    }

    static void Main()
    {
        int total = 0;
        for (int i = 0; i < 50_000; i++)
            total += CountTokens("copy  \"my file\" to\"the other\"place --force now");
        Console.WriteLine(total);
    }
}
