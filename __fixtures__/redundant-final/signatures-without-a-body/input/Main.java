public abstract class Main {
  interface Port {
    void send(final int size, @Deprecated final String text, final @Deprecated Object... rest);
    default void close(final int code) {}
    static void open(final int code) {}
    final int MAX = 3;
  }
  abstract void step(final /* metres */ int length);
  native void poke(final long address);
  void run(final int times) {}
  public static void main(String[] a) {}
}
