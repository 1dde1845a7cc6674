class A { static final int y = B.k + 1; static final int x = 1; }
