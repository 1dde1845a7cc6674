public class Main {
  static int half = 2;
  static int of(Main main) { return 8/ /* any */ Main.half + 8/ // one
  Main.half + 8*/* other */ Main.half; }
  public static void main(String[] args) { System.out.println(of(null)); }
}
