public class Main {
  interface Units {
    public static final int SECOND = 1;
    final static int MINUTE = 60;
    static @Deprecated final public int HOUR = 3600;
    public static final
    int DAY = 86400;
  }

  public static void main(String[] a) {
    System.out.println(Units.SECOND + Units.MINUTE + Units.DAY);
  }
}
