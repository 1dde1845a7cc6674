public class Main {
  static class Chain {
    private boolean owned;
    Chain() { this(1); owned = true; }
    Chain(int n) { owned = false; }
  }
  static class Try {
    private int parsed;
    Try(String s) { try { parsed = Integer.parseInt(s); } catch (RuntimeException e) { parsed = -1; } }
  }
  static class Rethrow {
    private int value;
    Rethrow(String s) { try { value = Integer.parseInt(s); } catch (RuntimeException e) { throw new Error(e); } }
  }
  static class Loop {
    private int last;
    Loop(int n) { do { last = n; } while (--n > 0); }
  }
  static class Early {
    private String text;
    Early(String s) { if (s == null) return; text = s; }
  }
  static class Switch {
    private int full;
    private int partial;
    private int fallen;
    Switch(int k) {
      switch (k) { case 0: full = 1; break; default: full = 2; }
      switch (k) { case 0 -> partial = 1; case 1 -> partial = 2; }
      switch (k) { case 0: fallen = 1; default: fallen = 2; }
    }
  }
  static class ReadFirst {
    private int n;
    private int m;
    ReadFirst() { int before = n; n = before + 1; int again = this.m; m = again; }
  }
  static class Twice {
    private Object both = new Object();
    Twice() { both = null; }
  }
  static class Blocks {
    private static long started;
    private Object token;
    static { started = System.nanoTime(); }
    { token = new Object(); }
  }
  public static void main(String[] a) {}
}
