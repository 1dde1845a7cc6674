import java.util.*;
public class Main {
  static class Plugin {
    private static int LIMIT = 3;
    static { List.of("a").forEach(s -> System.out.println("registered " + s)); }
  }
  public static class Other {}
  public static void main(String[] a) { System.out.println(Plugin.LIMIT); }
}
