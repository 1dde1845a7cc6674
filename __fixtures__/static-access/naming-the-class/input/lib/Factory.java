package lib;
public class Factory {
  public static class Nested { public static String name() { return "nested"; } }
  public static Nested nested() { return null; }
  public static Item one() { return null; }
  public static lib.more.Item other() { return null; }
}
