import java.util.*;
public class Main {
  static int unit = 3;
  private final Set<Integer> seen = new TreeSet<>();
  static Main next() { System.out.println("next"); return null; }
  void record() { next(); seen.add(Main.unit); }
  static final class Grid {
    private static final int SIDE = 3;
    static final int[] CELLS = new Grid().cells();
    private Grid() {}
    int[] cells() { return new int[9]; }
  }
  public static void main(String[] args) { new Main().record(); System.out.println(Grid.SIDE); }
}
