public class Main {
  record Box<T>(T v) {}
  static boolean h() { return Repo.box() instanceof Box(Runnable r); }
  public static void main(String[] a) {}
}
