public class Main implements Sink<String> {
  public void put(final String item, final int count, StringBuilder out) {}
  public void put(Integer other, int count, StringBuilder out) {}
  static final Sink<Long> LONGS = new Sink<>() {
    public void put(final Long value, int n, StringBuilder out) { n++; }
  };
  public static void main(String[] a) {}
}
