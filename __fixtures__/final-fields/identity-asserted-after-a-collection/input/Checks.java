class Checks {
  static void assertNotSame(Object a, Object b) { if (a == b) throw new AssertionError(); }
}
