class B { static boolean ON = true; }
