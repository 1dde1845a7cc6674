class Unrelated {
  private final Object third = new Object();
}
