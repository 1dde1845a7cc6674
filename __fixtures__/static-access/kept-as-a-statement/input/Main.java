public class Main {
  static int made;
  static Main make() { made++; return null; }
  static Main next() { made += 10; return null; }
  static int id() { return made; }
  static int result() {
    // Counts first.
    return make().id();
  }
  public static void main(String[] a) {
    if (a.length == 0)
      make().id();
    else new Main().id();
    int local = 1, later = make().id();
    int sum = local + make().id();
    int field = made + make().id();
    make().next().id();
    for (int i = make().id(); i < 0; ) {}
    while (make().id() < 0) {}
    switch (local) { case 1 -> make().id(); default -> {} }
    Runnable r = () -> make().id();
    Main m;
    (m = make()).id();
    make().made += 2;
    System.out.println(result() + " " + later + " " + sum + " " + field + m);
  }
}
