package shop;

public class Bin {
  public static int size() { return 4; }
}
