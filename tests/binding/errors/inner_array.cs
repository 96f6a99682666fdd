int[][] rows = new int[3][2]; // CS0178
int first = (new int[3])[0] + new[] { 1, 2 }[0];
