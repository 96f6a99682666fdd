using System;
using System.Collections.Generic;

var prices = new Dictionary<Cup, int> { [Cup.Small] = 2 };
try
{
    Console.WriteLine(prices[Cup.ExtraLarge]);
}
catch (KeyNotFoundException e)
{
    Console.WriteLine(e.Message);
}

enum Cup { Small, ExtraLarge }
