import java.util.*;
public class Main {
  private static String half = "x";
  public static void main(String[] a) {
    List<String> list = new ArrayList<>();
    list.add(half + "y");
    System.out.println(list.get(0) == "xy");
  }
}
