package shop;

public class Depot {
  public static final Shelf SHELF = null;
  public static final Bin BIN = null;
}
