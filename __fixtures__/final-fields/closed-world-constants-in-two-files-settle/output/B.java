class B { static final int k = 2; }
