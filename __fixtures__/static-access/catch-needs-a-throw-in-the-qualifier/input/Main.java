import java.io.*;
public class Main {
  static int X = 1;
  public static void main(String[] a) {
    Main m = null;
    try {
      System.out.println((switch (a.length) { case 0 -> m; default -> throw new IOException(); }).X);
    } catch (IOException e) {}
  }
}
