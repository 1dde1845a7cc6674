class Unrelated {
  private Object third = new Object();
}
