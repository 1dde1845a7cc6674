class Target {
  private static Object first = new Object();
  private static Object second = new Object();
  static String all() { return "" + first + second; }
}
