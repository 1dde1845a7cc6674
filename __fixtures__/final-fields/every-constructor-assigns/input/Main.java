import java.util.*;
public class Main {
  private List<String> names = new ArrayList<>();
  private static Map<String, Integer> cache = new HashMap<>();
  private int size;
  private String label;
  private int hits;
  private int neverAssigned;
  private volatile Object lock = new Object();
  List<String> visible = new ArrayList<>();
  Main() { this(1); }
  Main(int size) { this.size = size; if (size > 0) label = "some"; else throw new IllegalStateException(); }
  Main(String label) { size = 0; this.label = label; }
  void hit() { hits++; int size = 2; size = 3; }
  public static void main(String[] a) { System.out.println(new Main().label); }
}
