public class Main {
  interface Units {
    int SECOND = 1;
    int MINUTE = 60;
    @Deprecated int HOUR = 3600;
    int DAY = 86400;
  }

  public static void main(String[] a) {
    System.out.println(Units.SECOND + Units.MINUTE + Units.DAY);
  }
}
