public class Main {
  public static void main(String[] a) { System.out.println(Names.JOINED == "ab"); System.out.println(Names.spin() + Names.same(Names.tag())); }
  static int spin() { while (Names.RUNNING) { if (Math.abs(1) == 1) return 1; } return 2; }
}
