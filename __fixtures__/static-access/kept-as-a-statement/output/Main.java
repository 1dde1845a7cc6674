public class Main {
  static int made;
  static Main make() { made++; return null; }
  static Main next() { made += 10; return null; }
  static int id() { return made; }
  static int result() {
    make();
    // Counts first.
    return Main.id();
  }
  public static void main(String[] a) {
    if (a.length == 0) {
      make();
      Main.id();
    }
    else Main.id();
    int local = 1, later = make().id();
    make();
    int sum = local + Main.id();
    int field = made + make().id();
    make();
    Main.next();
    Main.id();
    for (int i = make().id(); i < 0; ) {}
    while (make().id() < 0) {}
    switch (local) { case 1 -> { make(); Main.id(); } default -> {} }
    Runnable r = () -> make().id();
    Main m;
    m = make();
    Main.id();
    make();
    Main.made += 2;
    System.out.println(result() + " " + later + " " + sum + " " + field + m);
  }
}
