public abstract class Main {
  interface Port {
    void send(int size, @Deprecated String text, @Deprecated Object... rest);
    default void close(final int code) {}
    static void open(final int code) {}
    int MAX = 3;
  }
  abstract void step(/* metres */ int length);
  native void poke(long address);
  void run(final int times) {}
  public static void main(String[] a) {}
}
