import java.util.List;
import shop.Item;
import shop.Stock;
public class Main {
  public static void main(String[] a) {
    var item = Stock.item();
    System.out.println(Item.kind());
    var list = Stock.list();
    System.out.println(shop.List.kind());
    var secret = Stock.secret();
    System.out.println(secret.length);
    List<String> unused = null;
    String Thread = "obscures the type";
    java.lang.Thread t = null;
    System.out.println(java.lang.Thread.MAX_PRIORITY);
  }
}
