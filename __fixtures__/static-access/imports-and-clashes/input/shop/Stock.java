package shop;
public class Stock {
  public static Item item() { return null; }
  public static List list() { return null; }
  public static int[] secret() { return new int[0]; }
}
