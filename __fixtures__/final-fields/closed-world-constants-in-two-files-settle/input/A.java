class A { static int y = B.k + 1; static int x = 1; }
