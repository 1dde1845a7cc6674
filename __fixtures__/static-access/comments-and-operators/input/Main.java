public class Main {
  static int half = 2;
  static int of(Main main) { return 8/(/* any */ main).half + 8/(// one
      main).half + 8*(/* other */main).half; }
  public static void main(String[] args) { System.out.println(of(null)); }
}
