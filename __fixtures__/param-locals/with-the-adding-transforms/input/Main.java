public class Main {
  static int id() { return 1; }
  static String tidy(String name, int n, Main main) {
    name = name.trim();
    n = 3;
    main = new Main();
    return name + n + main.id();
  }
  public static void main(String[] a) { System.out.println(tidy(" a ", 1, null)); }
}
