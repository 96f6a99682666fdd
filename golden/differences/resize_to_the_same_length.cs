// Array.Resize keeps an array that has the length already.
var a = new[]{1,2}; var b = a; Array.Resize(ref a, 2); a[0] = 5; Console.WriteLine(b[0]);
