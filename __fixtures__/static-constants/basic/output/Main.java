import java.util.*;
public class Main {
  private static final int limit = 2 * 5;
  private final List<String> own = new ArrayList<>();
  static class Stored implements java.io.Serializable {
    private final int version = 2;
  }
  public static void main(String[] a) { System.out.println(Main.limit); }
}
