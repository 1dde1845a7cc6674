@lombok.AllArgsConstructor
public class Main {
  int n;
  private Main() {}
  public static void main(String[] a) {}
}
