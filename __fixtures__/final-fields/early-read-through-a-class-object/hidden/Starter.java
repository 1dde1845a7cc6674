class Starter { static int start() { return Main.ByLibrary.limit(); } }
