class Clock {
  private static Object source = new StringBuilder("real");
  static Object source() { return source; }
}
