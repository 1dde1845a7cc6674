import java.awt.*;
import java.util.*;
public class Main {
  interface Left { class Unit { static int size = 1; } }
  interface Right { class Unit { static int size = 2; } }
  static class Both implements Left, Right { int size(Left.Unit unit) { return Left.Unit.size; } }
  static Object empty(java.util.List<String> list, java.awt.List widget) { return java.awt.List.CENTER_ALIGNMENT; }
  public static void main(String[] args) { System.out.println(new Both().size(null) + " " + empty(null, null)); }
}
