class Keys {
  private static String prefix = "a";
  String key() { return prefix + "b"; }
}
