class Pairs {
  static void find(Object target, Object... pairs) throws Exception {
    if (pairs[0] instanceof String name) target.getClass().getDeclaredField(name);
  }
}
