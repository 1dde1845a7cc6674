class Flags { static boolean on = true; }
