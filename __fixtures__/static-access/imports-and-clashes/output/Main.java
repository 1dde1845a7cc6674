import java.util.List;
import shop.Item;
import shop.Stock;
public class Main {
  public static void main(String[] a) {
    System.out.println(Item.kind());
    System.out.println(shop.List.kind());
    var secret = Stock.secret();
    System.out.println(secret.length);
    List<String> unused = null;
    String Thread = "obscures the type";
    System.out.println(java.lang.Thread.MAX_PRIORITY);
  }
}
