class Shop {
  protected int[] cash = new int[3];
  static Shop open() { return new Shop(); }
  Till till() { return new Till(); }
}
