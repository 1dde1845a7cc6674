import java.util.*;
public class Main {
  public static void main(String[] a) {
    System.out.println(Holder.NAME.valueOf(1));
  }
}
class Holder {
  static String NAME = "x";
  static { List.of("a").forEach(s -> System.out.println("registered " + s)); }
}
