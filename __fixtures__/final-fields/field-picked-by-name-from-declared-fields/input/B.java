class B {
  private static Object cache = "old";
  static Object get() { return cache; }
}
