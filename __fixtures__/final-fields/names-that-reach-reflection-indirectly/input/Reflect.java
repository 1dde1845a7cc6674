class Reflect {
  static void set(String name, Object value) {
    try {
      java.lang.reflect.Field field = Class.forName("Ma" + "in").getDeclaredField(name);
      field.setAccessible(true);
      field.set(null, value);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
  static Object own(String name) throws Exception { return Reflect.class.getDeclaredField(name); }
  static void never() throws Exception { own("onlyPrinted"); }
  static void clear(String... names) { java.util.Arrays.stream(names).forEach(name -> set(name, null)); }
}
