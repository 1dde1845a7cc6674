public class Main {
  private int retries = 3;
  private boolean running = true;
  static class Failure extends Exception {
    private String code;
    Failure(String code) { this.code = code; }
  }
  native void poke();
  int spin() { while (running) { if (retries > 0) return 1; } return 2; }
  public static void main(String[] a) {}
}
