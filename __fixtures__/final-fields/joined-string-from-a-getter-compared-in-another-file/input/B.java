class B {
  private static String prefix = "a";
  String name() { return prefix + "b"; }
}
