public class Main {
  static int made;
  static Main make() { made++; return null; }
  static int id() { return made; }
  static void ping() { System.out.println("ping " + made); }
  public static void main(String[] a) {
    make();
    Main.ping();
    if (made > 5) {
      make();
      Main.ping();
    }
    System.out.println(made > 5 && make().id() > 0);
    System.out.println(id() + make().id());
    Main[] all = new Main[2];
    int i = 0;
    all[i++].ping();
    System.out.println(i);
    Holder.ONE.ping();
  }
  static class Holder { static Main ONE; static { System.out.println("holder"); } }
}
