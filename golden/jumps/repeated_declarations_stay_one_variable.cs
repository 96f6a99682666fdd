var readers = new List<Func<int>>();

int turn = 0;
again:
if (int.TryParse($"{turn}", out int parsed))
    readers.Add(() => parsed);
if (++turn < 3)
    goto again;

switch (turn)
{
    case 3:
        int left = turn;
        readers.Add(() => left);
        goto default;
    default:
        if (--turn > 0)
            goto case 3;
        break;
}

Console.WriteLine(string.Join(" ", readers.Select(read => read())));
