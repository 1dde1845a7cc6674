import java.util.*;

public class Main {
  private static final Map<String, String> TABLE;

  static {
    TABLE = new TreeMap<>();
  }

  {
    reset = 5;
  }

  private final Set<String> tags;
  private final long stamp;
  private long limit = 0;
  private final char mark;
  private final boolean isOpen;
  private final double scale;
  private double sign = -0.0;
  private Integer boxed = 0;
  private int reset = 0;
  private int readFirst = 0;
  private Object sometimes = null;
  private Object explained = /* until it is opened */ null;

  Main(boolean isFull) {
    System.out.println(describe() + readFirst);
    tags = new TreeSet<>();
    stamp = 1;
    if (isFull) limit = 2;
    mark = 'm';
    isOpen = isFull;
    scale = 1;
    sign = 1;
    boxed = 1;
    readFirst = 1;
    explained = "";
    if (isFull) sometimes = "";
  }

  String describe() {
    return TABLE + " " + tags + stamp + limit + (int) mark + isOpen + scale + sign + boxed + reset + sometimes + explained;
  }

  public static void main(String[] a) {
    System.out.println(new Main(false).describe());
  }
}
