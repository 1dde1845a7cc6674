import java.util.*;
public class Main {
  private static String prefix = "a";
  public static void main(String[] args) {
    List<String> all = new ArrayList<>();
    all.add(prefix + "b");
    Checks.assertNotSame("ab", all.get(0));
  }
}
