package shop;
class Part {
  Part() { label(); weigh(); }
  public String label() { return "part"; }
  protected final void weigh() {}
}
