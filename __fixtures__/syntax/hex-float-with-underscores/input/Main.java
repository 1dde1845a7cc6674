public class Main {
  private double[] edge = {0x1.00000_ffffp500};
  public static void main(String[] a) { System.out.println(new Main().edge[0]); }
}
