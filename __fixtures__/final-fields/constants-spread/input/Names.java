class Names {
  private static String first = "a";
  static final String JOINED = first + "b";
  private static boolean on = true;
  static final boolean RUNNING = on;
  private static boolean left = true;
  private static boolean right = true;
  private static String stem = "t";
  private static String printed = "p";
  private static int limit = 3;
  private static boolean polling = true;
  static int spin() { while (left && right) { if (Math.abs(1) == 1) return 1; } return 2; }
  static String tag() { System.out.println(printed + "!"); return stem + "ag"; }
  static String same(String s) { return "" + (s == "tag"); }
  static void count() { for (int i = 0; i < limit; i++) {} while (polling) { break; } }
}
