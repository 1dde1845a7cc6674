class B {
  static { Main.hook.run(); }
  private static int MAX = 10;
  static int max() { return MAX; }
}
