int[] slots = new int[3];
int next = 0;
slots[next++] = 5;
slots[next++] = next;
Console.WriteLine(string.Join(",", slots));
