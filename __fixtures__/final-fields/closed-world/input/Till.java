class Till {
  public int[] cash = new int[2];
}
