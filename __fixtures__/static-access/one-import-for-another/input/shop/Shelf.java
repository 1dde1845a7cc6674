package shop;

public class Shelf {
  public static int size() { return 3; }
}
