public class Main {
  static Runnable hook;
  public static void main(String[] a) { hook = () -> System.out.println(B.max()); B.max(); }
}
