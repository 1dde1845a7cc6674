public class Main {
  public static void main(String[] a) {
    String s = "0123456789012345678901234567890123456789012345678901234567890123456789";
    final String t = s + s + s + s + s + s + s + s + s + s;
    final String u = t + t + t + t + t + t + t + t + t + t;
    final String v = u + u + u + u + u + u + u + u + u + u;
    System.out.println(v.length());
  }
}
