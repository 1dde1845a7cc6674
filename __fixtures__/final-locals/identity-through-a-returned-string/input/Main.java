public class Main {
  public static void main(String[] a) { System.out.println(new Keys().key() == "ab"); }
}
