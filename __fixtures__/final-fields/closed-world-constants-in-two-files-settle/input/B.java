class B { static int k = 2; }
