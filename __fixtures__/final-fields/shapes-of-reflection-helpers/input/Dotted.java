class Dotted {
  static void find(Object target, String path) throws Exception { target.getClass().getDeclaredField(path.substring(path.indexOf(".") + 1)); }
}
