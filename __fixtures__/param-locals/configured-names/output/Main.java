public class Main {
  static int f(int size, int rest) {
    int mySize = size + 1;
    int eachRest = rest;
    while (eachRest > 0) eachRest--;
    return mySize + eachRest;
  }
  public static void main(String[] a) { System.out.println(f(1, 2)); }
}
