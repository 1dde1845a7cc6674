class Keys {
  String key() {
    String prefix = "a";
    return prefix + "b";
  }
}
