class B {
  private static boolean on = true;
  static final boolean ON = on;
}
